package io.github.seqtrawl.index;

/**
 * The longest stretch of a query that an index holds. {@link SequenceIndex#locate} tells where it occurs.
 *
 * @param queryStart its first position in the query, 0-based
 * @param length its number of letters
 */
public record LongestMatch(int queryStart, int length) {}
