package io.github.seqtrawl.internal.index.array;

import io.github.seqtrawl.internal.index.LongList;

/**
 * Sorts small groups of tied suffixes. Along a repeat, most groups are the one before moved a few letters to the left.
 * Their members all start with those letters, so they keep its order, and no text is read.
 */
final class SmallGroupSort {
    private final RunMergeSort sort;
    /** The last group's positions, rising. */
    private final int[] rising = new int[RunMergeSort.FEW];
    /** The same, in the order of their suffixes. */
    private final int[] sorted = new int[RunMergeSort.FEW];

    private int lastSize;

    SmallGroupSort(SuffixOrder order) {
        sort = new RunMergeSort(order);
    }

    /**
     * Sorts a group of entries, which come by rising position. Groups should come by falling first position.
     *
     * @param sharedLetters how many plain letters all members are known to share
     */
    void sort(long[] block, int start, int size, int sharedLetters) {
        long distance = Integer.toUnsignedLong(rising[0]) - LongList.low(block[start]);
        int differences = size ^ lastSize;
        for (int member = 0; member < size; member++) {
            int position = (int) block[start + member];
            differences |= rising[member] - position - (int) distance;
            rising[member] = position;
            sorted[member] -= (int) distance;
        }
        if (differences != 0 || distance <= 0 || distance > sharedLetters) {
            System.arraycopy(rising, 0, sorted, 0, size);
            sort.sortFew(sorted, 0, size);
        }
        for (int rank = 0; rank < size; rank++) {
            block[start + rank] =
                    LongList.pair(LongList.high(block[start + rank]), Integer.toUnsignedLong(sorted[rank]));
        }
        lastSize = size;
    }
}
