package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.edit.Piece;
import java.util.List;

/**
 * The stretches of a probe to look up. Every hit that covers only plain letters holds at least one of them.
 *
 * @param cost about how many nanoseconds the look-ups and their candidates take
 * @param needsPlainText whether a hit that covers an ambiguous letter may hold none of them
 */
record SeedPlan(List<Seed> seeds, double cost, boolean needsPlainText) {
    /**
     * A stretch of a probe, which is looked up in every spelling with up to so many mismatches.
     *
     * @param piece the piece of the probe that the seed lies in
     */
    record Seed(int offset, int length, int mismatches, Piece piece) {}
}
