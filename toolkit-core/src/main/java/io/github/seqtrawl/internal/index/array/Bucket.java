package io.github.seqtrawl.internal.index.array;

import java.util.Arrays;

/** The sorted suffixes that start with the same few bits. One thread refills it for bucket after bucket. */
final class Bucket {
    int number;
    long firstRank;
    int size;
    /** The unsigned positions of the suffixes. */
    int[] positions = {};
    /** How many suffixes go on, after the bucket's bits, with each value of the next few. */
    final int[] prefixCounts;

    private final int prefixShift;
    /** The sorted entries, unless the bucket was too large for them. */
    private long[] entries = {};

    private int firstEntry;

    Bucket(int prefixBits) {
        this.prefixCounts = new int[1 << prefixBits];
        this.prefixShift = KeySort.KEY_BITS - prefixBits;
    }

    /** Empties the bucket, which is then filled with {@link #set} or {@link #setAll}. */
    void begin(int bucketNumber, long rank, int suffixes) {
        number = bucketNumber;
        firstRank = rank;
        size = suffixes;
        if (positions.length < size) {
            positions = new int[size];
        }
        Arrays.fill(prefixCounts, 0);
    }

    void set(int slot, long entry) {
        positions[slot] = (int) entry;
        prefixCounts[KeySort.keyOf(entry) >>> prefixShift]++;
    }

    void setAll(long[] block, int from) {
        entries = block;
        firstEntry = from;
        for (int slot = 0; slot < size; slot++) {
            set(slot, block[from + slot]);
        }
    }

    long position(int slot) {
        return Integer.toUnsignedLong(positions[slot]);
    }

    /** Returns the first bits of a suffix, of which the bucket's number has so many. */
    int firstBits(int slot, int count, int bucketBits, PackedText text) {
        if (entries.length == 0) {
            return (int) (text.key(position(slot)) >>> -count);
        }
        long known = (long) number << KeySort.KEY_BITS | KeySort.keyOf(entries[firstEntry + slot]);
        return (int) (known >>> (bucketBits + KeySort.KEY_BITS - count));
    }

    /** Tells, without a look at the text, whether two suffixes may share more than a key's letters. */
    boolean mayBeTied(int first, int second) {
        return entries.length == 0 || KeySort.haveSameKey(entries[firstEntry + first], entries[firstEntry + second]);
    }
}
