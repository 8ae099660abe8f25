package io.github.seqtrawl.internal.classic.index;

import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** A stable sort by small keys, in time linear in the items and the keys. */
final class CountingSort {
    private CountingSort() {}

    static int[] sorted(int[] items, IntUnaryOperator key, int keyCount) {
        int[] places = new int[keyCount + 1];
        for (int item : items) {
            places[key.applyAsInt(item) + 1]++;
        }
        for (int index = 1; index < places.length; index++) {
            places[index] += places[index - 1];
        }
        int[] sorted = new int[items.length];
        for (int item : items) {
            sorted[places[key.applyAsInt(item)]++] = item;
        }
        return sorted;
    }

    /** Sorts the numbers from 0 up to a count. */
    static int[] range(int count, IntUnaryOperator key, int keyCount) {
        return sorted(IntStream.range(0, count).toArray(), key, keyCount);
    }
}
