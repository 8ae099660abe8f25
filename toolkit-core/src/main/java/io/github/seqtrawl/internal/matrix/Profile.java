package io.github.seqtrawl.internal.matrix;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.alphabet.Letters;

/**
 * One strand of a matrix, laid along the forward strand.
 *
 * @param penalties for each position, those of A, C, G and T
 * @param budget the greatest total penalty of a hit
 */
record Profile(int tag, int[][] penalties, int budget) {
    /** The code of anything but a plain base. No window that holds one is scored. */
    static final int NO_BASE = 4;

    private static final byte[] CODES = new byte[256];

    static {
        for (int letter = 0; letter < CODES.length; letter++) {
            int set = Letters.setOf(letter, Alphabet.DNA);
            CODES[letter] = (byte) (Integer.bitCount(set) == 1 ? Integer.numberOfTrailingZeros(set) : NO_BASE);
        }
    }

    /** Returns 0 to 3 for A, C, G and T, or {@link #NO_BASE}. */
    static int code(byte letter) {
        return CODES[letter & 0xFF];
    }

    int width() {
        return penalties.length;
    }
}
