package io.github.seqtrawl.sequence;

/**
 * An alignment of a whole query with a whole reference.
 *
 * @param distance the number of substitutions, insertions and deletions
 * @param cigar the columns in runs of {@code = X I D}, as in SAM: {@code I} is a letter that only the query has
 * @param queryRow the query in upper case, with {@code -} in each column that it lacks
 * @param referenceRow the reference in the same way
 */
public record Alignment(int distance, String cigar, String queryRow, String referenceRow) {}
