package io.github.seqtrawl.internal.classic.badletter;

import io.github.seqtrawl.internal.classic.base.Coding;
import java.util.Comparator;

/**
 * Optimal Mismatch: {@link QuickSearch} that compares the pattern's rarest letters first, so that a wrong window fails
 * early. Rarity is that of typical genomes and proteins, which is the order of the codes of {@link Coding#plain}.
 *
 * <p>O(m² + σ) preprocessing at worst; O(mn) search.
 *
 * <p>Sunday, "A very fast substring search algorithm", Communications of the ACM 33, 1990.
 */
public final class OptimalMismatch extends OrderedScan {
    public OptimalMismatch(byte[] pattern, int alphabetSize) {
        super(pattern, alphabetSize, Comparator.comparingInt(offset -> pattern[offset]));
    }
}
