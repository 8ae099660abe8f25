package io.github.seqtrawl.internal.index.array;

import io.github.seqtrawl.internal.index.LongList;
import io.github.seqtrawl.internal.index.Lookup;

/**
 * Finds the longest matches of a query in a suffix array. Without suffix links, matching afresh from every position
 * would be quadratic in a long match. So it jumps from the end of one match to the start of the next, which a
 * galloping search finds in O(log m) look-ups.
 */
final class LongestMatches {
    private static final int FIRST_STEP = 8;

    private final SuffixArray array;
    private final byte[] query;

    LongestMatches(SuffixArray array, byte[] query) {
        this.array = array;
        this.query = query;
    }

    int[] statistics() {
        int[] lengths = new int[query.length];
        int start = 0;
        for (int next = 0; next < query.length; ) {
            start = earliestStart(start, next + 1);
            int end = start > next ? start : start + array.longestPrefix(query, start, query.length);
            for (; next < end; next++) {
                lengths[next] = next + 1 - start;
            }
        }
        return lengths;
    }

    /** Slides a window one longer than the best match so far, past every start that its end rules out. */
    long longest(int atLeast) {
        long best = 0;
        long wanted = Math.max(1, atLeast);
        for (int start = 0; start + wanted <= query.length; ) {
            int earliest = earliestStart(start, (int) (start + wanted));
            if (earliest == start) {
                int length = array.longestPrefix(query, start, query.length);
                best = LongList.pair(start, length);
                wanted = length + 1L;
            }
            start = Math.max(start + 1, earliest);
        }
        return best;
    }

    /** Returns the first start from {@code least} on such that {@code query[start, end)} occurs or is empty. */
    private int earliestStart(int least, int end) {
        int low = least;
        int high = end;
        for (long step = FIRST_STEP; low < high; step = Math.min(end, 2 * step)) {
            int tried = (int) Math.max(high - step, (low + high) >>> 1);
            if (Lookup.count(array.find(query, tried, end)) > 0) {
                high = tried;
            } else {
                low = tried + 1;
            }
        }
        return high;
    }
}
