package io.github.seqtrawl.internal.pcr;

import io.github.seqtrawl.internal.match.MatchSink;
import java.util.Arrays;

/** The sites at which products may end, ordered by oligo and then start, so that a partner's are found by halving. */
final class RightSites implements MatchSink {
    private static final int DISTANCE_BITS = 12;
    private static final int OLIGO_SHIFT = DISTANCE_BITS + Integer.SIZE - 1;

    private long[] sites = new long[64];
    private int size;

    void clear() {
        size = 0;
    }

    @Override
    public void match(int oligo, int start, int end, int distance) {
        if (size == sites.length) {
            sites = Arrays.copyOf(sites, 2 * size);
        }
        sites[size++] = key(oligo, start) | distance;
    }

    /** Orders the sites and drops repeats. */
    void sort() {
        Arrays.sort(sites, 0, size);
        int distinct = Math.min(1, size);
        for (int rank = 1; rank < size; rank++) {
            if (sites[rank] != sites[distinct - 1]) {
                sites[distinct++] = sites[rank];
            }
        }
        size = distinct;
    }

    int size() {
        return size;
    }

    /** Returns the rank of an oligo's first site from a start on or, if it has none, of the next oligo's first. */
    int rankOf(int oligo, int start) {
        int found = Arrays.binarySearch(sites, 0, size, key(oligo, start));
        return found >= 0 ? found : -found - 1;
    }

    int oligoAt(int rank) {
        return (int) (sites[rank] >>> OLIGO_SHIFT);
    }

    int startAt(int rank) {
        return (int) (sites[rank] >>> DISTANCE_BITS) & Integer.MAX_VALUE;
    }

    int distanceAt(int rank) {
        return (int) sites[rank] & ((1 << DISTANCE_BITS) - 1);
    }

    private static long key(int oligo, int start) {
        return ((long) oligo << OLIGO_SHIFT) | ((long) start << DISTANCE_BITS);
    }
}
