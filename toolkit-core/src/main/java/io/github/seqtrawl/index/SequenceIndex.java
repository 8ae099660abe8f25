package io.github.seqtrawl.index;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.InvalidQueryException;
import java.util.List;

/**
 * Answers questions about the exact substrings of one or more sequences. It is immutable and thread-safe.
 *
 * <p>The sequences are read as they are written, so on the plus strand alone. Case never matters, and in DNA U equals
 * T. Only plain bases or residues match: no occurrence covers an ambiguous letter such as N, a gap or stop sign, or the
 * end of a sequence.
 *
 * <p>Only the library implements this interface; it may gain methods.
 */
public interface SequenceIndex {
    /** Returns the alphabet of the indexed sequences. */
    Alphabet alphabet();

    /**
     * Tells whether a pattern occurs.
     *
     * @throws InvalidQueryException if the pattern is empty or holds anything but plain bases or residues
     */
    default boolean contains(CharSequence pattern) {
        return count(pattern) > 0;
    }

    /**
     * Returns how often a pattern occurs, overlapping occurrences included.
     *
     * @throws InvalidQueryException if the pattern is empty or holds anything but plain bases or residues
     */
    long count(CharSequence pattern);

    /**
     * Returns every occurrence of a pattern, by sequence and then by start.
     *
     * @throws InvalidQueryException if the pattern is empty or holds anything but plain bases or residues
     */
    List<Span> locate(CharSequence pattern);

    /**
     * Returns the longest stretch of a query that occurs in the index, and the leftmost of equally long ones. If no
     * letter of the query occurs, its start and length are 0. Ambiguous letters and signs in the query match nothing.
     *
     * @throws IllegalArgumentException if the query holds anything but letters and the signs {@code - . *}
     */
    LongestMatch longestMatch(CharSequence query);
}
