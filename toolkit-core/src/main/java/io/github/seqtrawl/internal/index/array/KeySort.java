package io.github.seqtrawl.internal.index.array;

import java.util.Arrays;

/**
 * Sorts the entries of one bucket after another, on one thread. An entry is the next {@link #KEY_BITS} of a suffix above
 * its position, so a radix sort settles most suffixes without a look at the text. Equal keys stay in the order of their
 * positions.
 */
final class KeySort {
    static final int KEY_BITS = 30;

    private static final int DIGIT_BITS = 10;
    private static final int DIGITS = 1 << DIGIT_BITS;
    private static final int SHORTEST_RADIX_SORT = 256;

    private final int[] digitStarts = new int[3 * DIGITS];
    private long[] scratch = {};

    /** Joins a position with the bits of its key that follow those of the bucket. */
    static long entry(long key, int bucketBits, long position) {
        return (key << bucketBits >>> -KEY_BITS) << Integer.SIZE | position;
    }

    static int keyOf(long entry) {
        return (int) (entry >>> Integer.SIZE) & ((1 << KEY_BITS) - 1);
    }

    static boolean haveSameKey(long first, long second) {
        return keyOf(first ^ second) == 0;
    }

    void sort(long[] entries, int from, int size) {
        if (size < SHORTEST_RADIX_SORT) {
            Arrays.sort(entries, from, from + size);
            return;
        }
        if (scratch.length < size) {
            scratch = new long[size + size / 4];
        }
        copyAndCount(entries, from, size);
        distribute(scratch, 0, entries, from, size, 0);
        distribute(entries, from, scratch, 0, size, 1);
        distribute(scratch, 0, entries, from, size, 2);
    }

    private void copyAndCount(long[] entries, int from, int size) {
        System.arraycopy(entries, from, scratch, 0, size);
        int[] starts = digitStarts;
        Arrays.fill(starts, 0);
        for (int index = 0; index < size; index++) {
            int key = (int) (scratch[index] >>> Integer.SIZE);
            starts[key & (DIGITS - 1)]++;
            starts[DIGITS + (key >>> DIGIT_BITS & (DIGITS - 1))]++;
            starts[2 * DIGITS + (key >>> (2 * DIGIT_BITS))]++;
        }
    }

    private void distribute(long[] source, int sourceFrom, long[] target, int targetFrom, int size, int digit) {
        int[] starts = digitStarts;
        int base = digit * DIGITS;
        for (int value = base, start = targetFrom; value < base + DIGITS; value++) {
            int count = starts[value];
            starts[value] = start;
            start += count;
        }
        int shift = Integer.SIZE + digit * DIGIT_BITS;
        for (int index = sourceFrom; index < sourceFrom + size; index++) {
            long entry = source[index];
            target[starts[base + ((int) (entry >>> shift) & (DIGITS - 1))]++] = entry;
        }
    }
}
