package io.github.seqtrawl.internal.index.array;

/**
 * Sorts unsigned positions with few comparisons, which are costly here, by merging the runs that are already in order.
 * Within a tandem array the suffixes of one phase rise or fall with their position, so they take linear time.
 */
final class RunMergeSort {
    /** The most positions that {@link #sortFew} is quicker for. */
    static final int FEW = 6;

    private final SuffixOrder order;
    private int[] scratch = {};

    RunMergeSort(SuffixOrder order) {
        this.order = order;
    }

    void sort(int[] positions, int from, int to) {
        sortAtLeast(positions, from, to - from, to);
    }

    /** Sorts whole runs from a start on until they hold the wanted number of positions, and returns their end. */
    private int sortAtLeast(int[] positions, int from, int wanted, int to) {
        int sorted = takeRun(positions, from, to);
        while (sorted < to && sorted - from < wanted) {
            int next = sortAtLeast(positions, sorted, Math.min(sorted - from, wanted - (sorted - from)), to);
            merge(positions, from, sorted, next);
            sorted = next;
        }
        return sorted;
    }

    /** Returns the end of the run at a start, after turning it round if it falls. */
    private int takeRun(int[] positions, int from, int to) {
        boolean falls = false;
        int end = from + 1;
        for (; end < to; end++) {
            boolean isLess = isLess(positions[end], positions[end - 1]);
            if (end > from + 1 && isLess != falls) {
                break;
            }
            falls = isLess;
        }
        for (int low = from, high = end - 1; falls && low < high; low++, high--) {
            int swapped = positions[low];
            positions[low] = positions[high];
            positions[high] = swapped;
        }
        return end;
    }

    private void merge(int[] positions, int from, int middle, int to) {
        int right = to - middle;
        if (scratch.length < right) {
            scratch = new int[right + right / 8];
        }
        System.arraycopy(positions, middle, scratch, 0, right);
        int left = middle;
        for (int target = to - 1; right > 0; target--) {
            boolean takeLeft = left > from && isLess(scratch[right - 1], positions[left - 1]);
            positions[target] = takeLeft ? positions[--left] : scratch[--right];
        }
    }

    void sortFew(int[] positions, int from, int to) {
        for (int next = from + 1; next < to; next++) {
            int position = positions[next];
            int slot = next;
            for (; slot > from && isLess(position, positions[slot - 1]); slot--) {
                positions[slot] = positions[slot - 1];
            }
            positions[slot] = position;
        }
    }

    private boolean isLess(int first, int second) {
        return order.compare(Integer.toUnsignedLong(first), Integer.toUnsignedLong(second)) < 0;
    }
}
