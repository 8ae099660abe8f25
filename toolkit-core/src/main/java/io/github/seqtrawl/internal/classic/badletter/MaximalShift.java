package io.github.seqtrawl.internal.classic.badletter;

import io.github.seqtrawl.internal.classic.tables.Buckets;
import java.util.Comparator;

/**
 * Maximal Shift: {@link QuickSearch} that first compares the letters lying furthest from an equal one to their left,
 * since a match there makes for the longest shift.
 *
 * <p>O(m² + σ) preprocessing at worst; O(mn) search.
 *
 * <p>Sunday, "A very fast substring search algorithm", Communications of the ACM 33, 1990.
 */
public final class MaximalShift extends OrderedScan {
    public MaximalShift(byte[] pattern, int alphabetSize) {
        super(pattern, alphabetSize, longestShiftFirst(Buckets.ofLetters(pattern, alphabetSize)));
    }

    private static Comparator<Integer> longestShiftFirst(Buckets equalLetters) {
        return Comparator.<Integer>comparingInt(offset -> offset - equalLetters.next(offset))
                .reversed();
    }
}
