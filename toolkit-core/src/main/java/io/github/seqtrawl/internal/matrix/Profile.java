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

    /** Returns the penalty of a base at a position, which is 0 outside the matrix. */
    int penalty(int position, int base) {
        return position >= 0 && position < penalties.length ? penalties[position][base] : 0;
    }

    /** Returns the sum of all penalties in a range of positions: the greater, the fewer windows pass there. */
    int weight(int from, int to) {
        int weight = 0;
        for (int position = from; position < to; position++) {
            for (int base = 0; base < Scoring.BASES; base++) {
                weight += penalty(position, base);
            }
        }
        return weight;
    }
}
