package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.index.SeedBatch;
import io.github.seqtrawl.internal.index.search.LookupPlan.Seed;
import io.github.seqtrawl.internal.match.StrandPattern;

/** Places in the text that the spellings of one {@link SeedBatch} have led to. */
final class SeedCandidates {
    static final int CAPACITY = 512;

    /** What each spelling of the batch was made from. */
    final StrandPattern[] patterns = new StrandPattern[SeedBatch.CAPACITY];

    final Seed[] seeds = new Seed[SeedBatch.CAPACITY];

    final long[] positions = new long[CAPACITY];
    /** For each place, the number of its spelling in the batch. */
    final int[] spellings = new int[CAPACITY];

    int size;
    /** As {@link SeedBatch#prefetched}. */
    int prefetched;
}
