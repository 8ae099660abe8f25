package io.github.seqtrawl.internal.index.array;

import io.github.seqtrawl.internal.index.LongList;
import io.github.seqtrawl.internal.index.Parallel;
import io.github.seqtrawl.internal.index.Resources;
import java.util.Arrays;

/**
 * Compares any two suffixes by at most one period of letters, however long a repeat they start: past that, the ranks
 * of two sampled suffixes decide. The sample is sorted by its first letters and then by prefix doubling.
 *
 * <p>Burkhardt and Kärkkäinen, "Fast lightweight suffix array construction and checking", CPM 2003.
 */
final class SampleRanks implements SuffixOrder {
    private final PackedText text;
    private final DifferenceCover cover;
    /** By slot. While suffixes are tied, they share the rank of the first of them. */
    private final int[] ranks;

    SampleRanks(PackedText text, DifferenceCover cover, long[] block, Resources resources) {
        this.text = text;
        this.cover = cover;
        this.ranks = new int[cover.slots(text.length())];
        BlockwiseSort sort = new BlockwiseSort(
                text, TileKeys.sampled(text, cover), BlockwiseSort.bucketBitsFor(ranks.length), resources);
        // Tied suffixes share more than a period, so the suffix one period on starts with a letter and has a rank.
        int depth = depthPast(cover.period());
        SuffixOrder byFirstLetters = (first, second) -> text.compare(first, second, depth);
        Ties ties = new Ties();
        sort.sort(block, byFirstLetters, 0, bucket -> rank(bucket, byFirstLetters, ties));
        Ties left = ties;
        for (long shared = cover.period(); left.groups.size() > 0; shared *= 2) {
            Parallel.stopIfInterrupted();
            left = refine(left, shared);
        }
    }

    /** Groups of tied suffixes. */
    private static final class Ties {
        /** The first rank and the size of each group. */
        final LongList groups = new LongList();
        /** The positions of all groups, one after the other. */
        final LongList positions = new LongList();
    }

    /** Returns the first multiple of 64 above a distance. */
    private static int depthPast(int distance) {
        return (distance | 63) + 1;
    }

    private void rank(Bucket bucket, SuffixOrder order, Ties ties) {
        for (int from = 0, to; from < bucket.size; from = to) {
            long first = bucket.position(from);
            to = from + 1;
            while (to < bucket.size && bucket.mayBeTied(from, to) && order.compare(first, bucket.position(to)) == 0) {
                to++;
            }
            for (int slot = from; slot < to; slot++) {
                ranks[cover.slot(bucket.position(slot))] = (int) bucket.firstRank + from;
            }
            if (to - from > 1) {
                synchronized (ties) {
                    ties.groups.add(LongList.pair(bucket.firstRank + from, to - from));
                    for (int slot = from; slot < to; slot++) {
                        ties.positions.add(bucket.position(slot));
                    }
                }
            }
        }
    }

    /** Splits each group by the ranks of the suffixes that follow the letters it shares, and returns what is tied. */
    private Ties refine(Ties ties, long shared) {
        Ties left = new Ties();
        long[] keyed = {};
        int next = 0;
        for (int group = 0; group < ties.groups.size(); group++) {
            long firstRank = LongList.high(ties.groups.get(group));
            int size = (int) ties.groups.get(group);
            if (keyed.length < size) {
                keyed = new long[size];
            }
            for (int member = 0; member < size; member++) {
                long position = ties.positions.get(next++);
                keyed[member] = LongList.pair(ranks[cover.slot(position + shared)], position);
            }
            Arrays.sort(keyed, 0, size);
            split(keyed, size, firstRank, left);
        }
        return left;
    }

    private void split(long[] keyed, int size, long firstRank, Ties left) {
        for (int from = 0, to; from < size; from = to) {
            to = from + 1;
            while (to < size && LongList.high(keyed[to]) == LongList.high(keyed[from])) {
                to++;
            }
            for (int member = from; member < to; member++) {
                ranks[cover.slot(LongList.low(keyed[member]))] = (int) firstRank + from;
            }
            if (to - from > 1) {
                left.groups.add(LongList.pair(firstRank + from, to - from));
                for (int member = from; member < to; member++) {
                    left.positions.add(LongList.low(keyed[member]));
                }
            }
        }
    }

    @Override
    public int compare(long first, long second) {
        int shift = cover.shift(first, second);
        int byLetters = text.compare(first, second, depthPast(shift));
        return byLetters != 0 ? byLetters : ranks[cover.slot(first + shift)] - ranks[cover.slot(second + shift)];
    }
}
