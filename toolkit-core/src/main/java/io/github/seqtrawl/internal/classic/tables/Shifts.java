package io.github.seqtrawl.internal.classic.tables;

import java.util.Arrays;

/** The shift tables of the Boyer-Moore family. */
public final class Shifts {
    private Shifts() {}

    /**
     * Returns for each letter the least shift that brings an equal pattern letter under a text letter at the given
     * offset of the window, or moves the pattern past it. The offset may be the pattern's length.
     */
    public static int[] badLetter(byte[] pattern, int offset, int alphabetSize) {
        int[] shifts = new int[alphabetSize];
        Arrays.fill(shifts, offset + 1);
        for (int index = 0; index < offset; index++) {
            shifts[pattern[index]] = offset - index;
        }
        return shifts;
    }

    /**
     * Returns the same for two text letters, at the given offset and the next, indexed by {@code first * alphabetSize +
     * second}. A letter that lies beyond either end of the shifted pattern agrees with it.
     */
    public static int[] badPair(byte[] pattern, int offset, int alphabetSize) {
        int[] shifts = new int[alphabetSize * alphabetSize];
        Arrays.fill(shifts, offset + 2);
        for (int first = 0; first < alphabetSize; first++) {
            shifts[first * alphabetSize + pattern[0]] = offset + 1;
        }
        for (int index = 0; index < offset; index++) {
            int row = pattern[index] * alphabetSize;
            if (index + 1 < pattern.length) {
                shifts[row + pattern[index + 1]] = offset - index;
            } else {
                Arrays.fill(shifts, row, row + alphabetSize, offset - index);
            }
        }
        return shifts;
    }

    /**
     * Returns for a mismatch at each offset the least shift that agrees with the suffix after it and brings a different
     * letter under the mismatch. The entry for offset 0 is the period, which is also the shift after an occurrence.
     */
    public static int[] goodSuffix(byte[] pattern) {
        int[] shifts = Borders.periodsAbove(pattern);
        int[] agreeing = Overlaps.suffixes(pattern);
        for (int shift = 1; shift < pattern.length; shift++) {
            int mismatch = pattern.length - 1 - agreeing[shift];
            shifts[mismatch] = Math.min(shifts[mismatch], shift);
        }
        return shifts;
    }
}
