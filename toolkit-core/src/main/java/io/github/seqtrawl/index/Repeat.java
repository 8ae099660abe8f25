package io.github.seqtrawl.index;

import io.github.seqtrawl.Strand;
import java.util.List;

/**
 * A string that occurs in several places, and that loses some of them if it is extended at either end.
 *
 * @param copies every place, by sequence and start; they may overlap
 */
public record Repeat(List<Copy> copies) {
    /** Keeps a copy of the list. */
    public Repeat {
        copies = List.copyOf(copies);
    }

    /** Returns the number of letters in each copy. */
    public long length() {
        return copies.get(0).span().length();
    }

    /**
     * One place of a repeat.
     *
     * @param span where it lies on the forward strand
     * @param strand minus if it is the reverse complement of the first copy
     */
    public record Copy(Span span, Strand strand) {}
}
