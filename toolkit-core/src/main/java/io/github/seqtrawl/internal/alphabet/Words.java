package io.github.seqtrawl.internal.alphabet;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads and writes eight bytes at a time, the first of them in the low bits, to work on all eight at once. */
public final class Words {
    /** Multiplied by a byte, repeats it eight times. */
    public static final long EACH_BYTE = 0x0101010101010101L;

    public static final long HIGH_BITS = 0x8080808080808080L;

    /** Multiplying by this moves the lowest bit of each byte into the top byte. */
    private static final long GATHER = 0x0102040810204080L;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private Words() {}

    public static long get(byte[] bytes, int index) {
        return (long) LONGS.get(bytes, index);
    }

    public static void set(byte[] bytes, int index, long word) {
        LONGS.set(bytes, index, word);
    }

    /** Sets the high bit of the first byte outside {@code [least, most]}, both ASCII, and of none before it. */
    public static long outside(long word, int least, int most) {
        return ((word - least * EACH_BYTE) | (word + (0x7F - most) * EACH_BYTE)) & HIGH_BITS;
    }

    /** Tells whether {@code bytes[from, to)} is at least a word long and all letters. */
    public static boolean areLetters(byte[] bytes, int from, int to) {
        return areWithin(bytes, from, to, Letters.LOWER_CASE_BIT * EACH_BYTE, 'a', 'z');
    }

    /** Tells whether {@code bytes[from, to)} is at least a word long and all visible ASCII characters. */
    public static boolean areVisible(byte[] bytes, int from, int to) {
        return areWithin(bytes, from, to, 0, '!', '~');
    }

    private static boolean areWithin(byte[] bytes, int from, int to, long bitsAdded, int least, int most) {
        int lastWord = to - Long.BYTES;
        if (lastWord < from) {
            return false;
        }
        long others = outside(get(bytes, lastWord) | bitsAdded, least, most);
        for (int index = from; index < lastWord; index += Long.BYTES) {
            others |= outside(get(bytes, index) | bitsAdded, least, most);
        }
        return others == 0;
    }

    /** Sets the lowest bit of each text byte that is not A, C, G, T or U, and leaves rubbish in the other bits. */
    public static long otherThanBases(long word) {
        long likeT = (word >>> 2) & ~(word >>> 1);
        return (word >>> 3) | ((word >>> 4) ^ likeT) | ~(word | likeT);
    }

    /** Returns the lowest bit of each byte, as eight bits. */
    public static long lowestBits(long word) {
        return ((word & EACH_BYTE) * GATHER) >>> (Long.SIZE - Byte.SIZE);
    }

    /** Returns the index of the first byte that has a bit set. */
    public static int firstMarked(long marks) {
        return Long.numberOfTrailingZeros(marks) >>> 3;
    }
}
