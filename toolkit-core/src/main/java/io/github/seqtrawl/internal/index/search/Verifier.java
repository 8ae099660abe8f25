package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.index.search.SeedPlan.Seed;
import io.github.seqtrawl.internal.match.Probe;

/** Stores the hits that a seed leads to, as the scan's own code decides them. It is for one thread. */
interface Verifier {
    /** Takes a probe one of whose seeds occurs at a position of the text. */
    void verify(Probe probe, Seed seed, long position);

    /** Takes a probe that is its own seed, and whose spelling the text has been seen to hold at a position. */
    default void verifyWhole(Probe probe, Seed seed, long position) {
        verify(probe, seed, position);
    }
}
