package io.github.seqtrawl.index;

/** The structure behind a {@link GenomeIndex}. Both give the same answers. */
public enum IndexType {
    /** Sorted suffixes: under 6 bytes a letter, built in parallel, for up to 4.29 billion letters. */
    SUFFIX_ARRAY,
    /** A suffix automaton: up to 41 bytes a base, built on one thread. It counts a pattern of m letters in O(m). */
    AUTOMATON
}
