package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.match.PatternPiece;
import java.util.Arrays;
import java.util.List;

/**
 * The stretches of a pattern to look up. Every hit that covers only plain letters holds at least one of them.
 *
 * @param cost about how many nanoseconds the look-ups and their candidates take
 * @param needsPlainText whether a hit that covers an ambiguous letter may hold none of them
 */
record LookupPlan(List<Seed> seeds, double cost, boolean needsPlainText) {
    /**
     * A stretch that starts within a piece of a pattern, and is looked up in every spelling with some differences.
     *
     * @param steps for each difference in turn, the first of its letters, counted from 1, at or after which that may fall
     */
    record Seed(int offset, int length, PatternPiece piece, int[] steps) {
        /** Returns a seed whose mismatches may fall anywhere. */
        static Seed withMismatches(int offset, int length, PatternPiece piece, int mismatches) {
            int[] steps = new int[mismatches];
            Arrays.fill(steps, 1);
            return new Seed(offset, length, piece, steps);
        }

        int lengthInPiece() {
            return Math.min(length, piece.to() - offset);
        }
    }
}
