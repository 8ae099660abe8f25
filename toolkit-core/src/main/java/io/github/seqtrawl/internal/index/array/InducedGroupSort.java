package io.github.seqtrawl.internal.index.array;

import io.github.seqtrawl.internal.index.LongList;
import java.util.Arrays;

/**
 * Sorts large groups of tied suffixes, each from the one before. In many copies of a genome, the group a few letters
 * further left has nearly the same members, and suffixes that start with the same letters are in the order of what
 * follows these. So only the few members that are new need comparing.
 */
final class InducedGroupSort {
    /** Past this distance, making sure of the letters between two groups costs as much as sorting. */
    private static final int FARTHEST = 256;

    private final PackedText text;
    private final SuffixOrder order;
    private final RunMergeSort sort;

    /** The last group's positions, rising. */
    private int[] lastPositions = {};
    /** The places in {@link #lastPositions}, in the order of their suffixes. */
    private int[] lastOrder = {};

    private int lastSize;
    private int[] positions = {};
    private int[] newOrder = {};
    /** For each member of the last group, the member of this one that stands just before it in the text, or -1. */
    private int[] heirs = {};
    /** The members that have no such partner. */
    private int[] strangers = {};

    InducedGroupSort(PackedText text, SuffixOrder order) {
        this.text = text;
        this.order = (first, second) -> order.compare(position((int) first), position((int) second));
        this.sort = new RunMergeSort(this.order);
    }

    /**
     * Sorts a group of entries, which come by rising position. Groups should come by falling first position.
     *
     * @param sharedLetters how many plain letters all members are known to share
     */
    void sort(long[] block, int start, int size, int sharedLetters) {
        load(block, start, size);
        int strangerCount = pairWithLast(size, sharedLetters);
        int known = strangerCount == size ? 0 : inheritOrder();
        sort.sort(strangers, 0, strangerCount);
        insertStrangers(known, strangerCount);
        store(block, start, size);
        remember(size);
    }

    private void load(long[] block, int start, int size) {
        if (positions.length < size) {
            positions = new int[size];
            newOrder = new int[size];
        }
        if (strangers.length < size) {
            strangers = new int[size];
            heirs = new int[size];
        }
        for (int member = 0; member < size; member++) {
            positions[member] = (int) block[start + member];
        }
    }

    private long position(int member) {
        return Integer.toUnsignedLong(positions[member]);
    }

    /** Fills {@link #heirs} and {@link #strangers}, and returns the number of the latter. */
    private int pairWithLast(int size, int sharedLetters) {
        long distance = lastSize == 0 ? 0 : Integer.toUnsignedLong(lastPositions[0]) - position(0);
        int partners = distance > 0 && distance <= FARTHEST ? lastSize : 0;
        Arrays.fill(heirs, 0, partners, -1);
        int count = 0;
        int partner = 0;
        for (int member = 0; member < size; member++) {
            long wanted = position(member) + distance;
            while (partner < partners && Integer.toUnsignedLong(lastPositions[partner]) < wanted) {
                partner++;
            }
            if (partner < partners
                    && Integer.toUnsignedLong(lastPositions[partner]) == wanted
                    && (distance <= sharedLetters
                            || text.commonPrefix(position(0), position(member), distance) == distance)) {
                heirs[partner++] = member;
            } else {
                strangers[count++] = member;
            }
        }
        return count;
    }

    private int inheritOrder() {
        int count = 0;
        for (int rank = 0; rank < lastSize; rank++) {
            int heir = heirs[lastOrder[rank]];
            if (heir >= 0) {
                newOrder[count++] = heir;
            }
        }
        return count;
    }

    /** Merges from the greatest down, in strides that make it as cheap for one stranger as for many. */
    private void insertStrangers(int known, int strangerCount) {
        int end = known;
        for (int left = strangerCount; left > 0; left--) {
            int stranger = strangers[left - 1];
            int stride = Math.max(1, end / left);
            int high = end;
            while (high >= stride && order.compare(stranger, newOrder[high - stride]) < 0) {
                high -= stride;
            }
            for (int low = Math.max(0, high - stride + 1); low < high; ) {
                int middle = (low + high) >>> 1;
                if (order.compare(stranger, newOrder[middle]) < 0) {
                    high = middle;
                } else {
                    low = middle + 1;
                }
            }
            System.arraycopy(newOrder, high, newOrder, high + left, end - high);
            newOrder[high + left - 1] = stranger;
            end = high;
        }
    }

    private void store(long[] block, int start, int size) {
        for (int rank = 0; rank < size; rank++) {
            block[start + rank] = LongList.pair(LongList.high(block[start + rank]), position(newOrder[rank]));
        }
    }

    private void remember(int size) {
        int[] spare = lastPositions;
        lastPositions = positions;
        positions = spare;
        spare = lastOrder;
        lastOrder = newOrder;
        newOrder = spare;
        lastSize = size;
    }
}
