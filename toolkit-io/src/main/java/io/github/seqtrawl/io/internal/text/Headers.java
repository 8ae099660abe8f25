package io.github.seqtrawl.io.internal.text;

import org.jspecify.annotations.Nullable;

/** The headers of records that other libraries hold. */
public final class Headers {
    private Headers() {}

    /** Returns a header up to its first blank; an empty string if there is no header. */
    public static String idOf(@Nullable String header) {
        return header == null ? "" : header.strip().split("\\s", 2)[0];
    }
}
