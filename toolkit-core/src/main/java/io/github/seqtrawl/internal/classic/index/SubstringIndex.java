package io.github.seqtrawl.internal.classic.index;

/**
 * An index of a text in small codes. The text ends in {@link #END}, which occurs nowhere else and in no pattern or
 * query, so no suffix is a prefix of another.
 */
public interface SubstringIndex {
    byte END = 0;

    int count(byte[] pattern);

    /** Returns the starts of a pattern's occurrences, in any order. */
    int[] starts(byte[] pattern);

    /** Returns for each position of a query the length of the longest stretch from there that occurs in the text. */
    int[] matchLengths(byte[] query);
}
