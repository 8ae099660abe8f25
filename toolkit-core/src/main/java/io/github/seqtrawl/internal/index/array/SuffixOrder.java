package io.github.seqtrawl.internal.index.array;

/** Compares the suffixes at two positions. */
@FunctionalInterface
interface SuffixOrder {
    int compare(long first, long second);
}
