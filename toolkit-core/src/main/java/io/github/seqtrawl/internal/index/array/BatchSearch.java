package io.github.seqtrawl.internal.index.array;

import io.github.seqtrawl.internal.index.LongList;
import io.github.seqtrawl.internal.index.SeedBatch;

/**
 * Runs the binary searches of a batch of seeds in step, and fetches for all of them before it compares for any. A search
 * is nearly all waiting for memory, and this way they wait together.
 */
final class BatchSearch {
    private static final int ENDS_SOUGHT_IN_STEP = 6;

    private final SuffixArray array;
    private final SeedBatch batch;

    BatchSearch(SuffixArray array, SeedBatch batch) {
        this.array = array;
        this.batch = batch;
    }

    /** Each step is a method with one loop: a method with many is compiled anew for each, which takes seconds. */
    void run() {
        takeKeys();
        takeSlots();
        fetchSlots();
        int open = narrowToKeys();
        if (batch.takesStrays && fitsInKeys()) {
            takeOccurrences();
            return;
        }
        while (open > 0) {
            fetchMiddles(open);
            open = halve(open);
        }
        findEnds();
    }

    /** Beside its occurrences, the keys of such a seed take in only suffixes that break off early. */
    private boolean fitsInKeys() {
        int longest = 0;
        for (int seed = 0; seed < batch.size; seed++) {
            longest = Math.max(longest, batch.lengths[seed]);
        }
        return longest * array.text().codes().bits() <= SuffixArray.KEY_BITS;
    }

    private void takeKeys() {
        for (int seed = 0; seed < batch.size; seed++) {
            batch.positions[seed] = array.keys(batch.codes, SeedBatch.from(seed), batch.to(seed));
        }
    }

    private void takeSlots() {
        for (int seed = 0; seed < batch.size; seed++) {
            batch.occurrences[seed] = array.slotRanks(batch.positions[seed]);
        }
    }

    private void fetchSlots() {
        for (int seed = 0; seed < batch.size && array.size() > 0; seed++) {
            batch.prefetched += array.prefetch(batch.occurrences[seed]);
        }
    }

    /** Returns the number of searches that are open. */
    private int narrowToKeys() {
        int open = 0;
        for (int seed = 0; seed < batch.size; seed++) {
            long ranks = array.ranksOf(batch.positions[seed], batch.occurrences[seed]);
            batch.lows[seed] = LongList.high(ranks);
            batch.highs[seed] = LongList.low(ranks);
            batch.occurrences[seed] = LongList.pair(0, batch.highs[seed]);
            batch.open[open] = seed;
            open += batch.lows[seed] < batch.highs[seed] ? 1 : 0;
        }
        return open;
    }

    /** Most seeds have few occurrences, so their ends are sought rank by rank, in step. The rest gallop. */
    private void findEnds() {
        int open = takeKnownEnds();
        for (int round = 0; round < ENDS_SOUGHT_IN_STEP && open > 0; round++) {
            fetchEnds(open);
            open = advanceEnds(open);
        }
        gallop(open);
        takeOccurrences();
    }

    private int takeKnownEnds() {
        int open = 0;
        for (int seed = 0; seed < batch.size; seed++) {
            batch.highs[seed] = Math.max(batch.lows[seed], LongList.high(batch.occurrences[seed]));
            batch.open[open] = seed;
            open += batch.highs[seed] < LongList.low(batch.occurrences[seed]) ? 1 : 0;
        }
        return open;
    }

    private void gallop(int open) {
        for (int index = 0; index < open; index++) {
            int seed = batch.open[index];
            long limit = LongList.low(batch.occurrences[seed]);
            batch.highs[seed] =
                    array.matchesEnd(batch.highs[seed], limit, batch.codes, SeedBatch.from(seed), batch.to(seed));
        }
    }

    private void takeOccurrences() {
        for (int seed = 0; seed < batch.size; seed++) {
            batch.occurrences[seed] = LongList.pair(batch.lows[seed], batch.highs[seed] - batch.lows[seed]);
        }
    }

    private void fetchEnds(int open) {
        for (int index = 0; index < open; index++) {
            batch.positions[index] = array.position(batch.highs[batch.open[index]]);
        }
        batch.prefetched += array.text().letters().prefetch(batch.positions, open, SeedBatch.LONGEST_SEED);
    }

    private int advanceEnds(int open) {
        int stillOpen = 0;
        for (int index = 0; index < open; index++) {
            int seed = batch.open[index];
            if (array.compare(batch.positions[index], batch.codes, SeedBatch.from(seed), batch.to(seed)) == 0
                    && ++batch.highs[seed] < LongList.low(batch.occurrences[seed])) {
                batch.open[stillOpen++] = seed;
            }
        }
        return stillOpen;
    }

    private void fetchMiddles(int open) {
        for (int index = 0; index < open; index++) {
            int seed = batch.open[index];
            batch.positions[index] = array.position((batch.lows[seed] + batch.highs[seed]) >>> 1);
        }
        batch.prefetched += array.text().letters().prefetch(batch.positions, open, SeedBatch.LONGEST_SEED);
    }

    /**
     * Takes one step in each open search for the first occurrence, and returns how many stay open. Meanwhile a seed's
     * {@code occurrences} holds the ranks between which its occurrences end.
     */
    private int halve(int open) {
        int stillOpen = 0;
        for (int index = 0; index < open; index++) {
            int seed = batch.open[index];
            long middle = (batch.lows[seed] + batch.highs[seed]) >>> 1;
            int order = array.compare(batch.positions[index], batch.codes, SeedBatch.from(seed), batch.to(seed));
            if (order < 0) {
                batch.lows[seed] = middle + 1;
            } else {
                batch.highs[seed] = middle;
                long ends = batch.occurrences[seed];
                batch.occurrences[seed] = order > 0
                        ? LongList.pair(0, middle)
                        : LongList.pair(Math.max(middle + 1, LongList.high(ends)), LongList.low(ends));
            }
            batch.open[stillOpen] = seed;
            stillOpen += batch.lows[seed] < batch.highs[seed] ? 1 : 0;
        }
        return stillOpen;
    }
}
