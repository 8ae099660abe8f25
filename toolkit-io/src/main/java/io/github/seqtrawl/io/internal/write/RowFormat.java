package io.github.seqtrawl.io.internal.write;

import io.github.seqtrawl.internal.scan.Site;

/** Writes sites in one output format. It is immutable: all search threads share it. */
public interface RowFormat {
    /** Adds what precedes the first row. */
    default void header(RowBuffer out) {}

    /** Adds a site's row, line end included. */
    void row(Site site, RowBuffer out);
}
