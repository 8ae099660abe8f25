package io.github.seqtrawl.sequence;

import java.util.Map;

/**
 * A prefix code that writes the k-mers of a sequence in the fewest bits.
 *
 * @param lengths the bits of each k-mer that occurs, in dictionary order; 0 if there is only one
 * @param bitsPerKmer the mean length over all occurrences; 0 if there is none
 */
public record KmerCode(Map<String, Integer> lengths, double bitsPerKmer) {}
