package io.github.seqtrawl.internal.classic.bitparallel;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import java.util.function.IntConsumer;

/**
 * Backward nondeterministic DAWG matching with q-grams: reads the window from right to left, with a bit for each place
 * in the pattern where the letters read occur. The first q letters are read without a test, so that most windows end at
 * one well-predicted branch. A position may accept any set of letters.
 *
 * <p>O(m σ) preprocessing; O(mn) search at worst, and sublinear on average. The window is the pattern's first 64
 * letters at most; the rest is compared where those occur.
 *
 * <p>Navarro and Raffinot, "A bit-parallel approach to suffix automata", CPM, 1998; Ďurian, Holub, Peltola and Tarhio,
 * "Tuning BNDM with q-grams", ALENEX, 2009.
 */
public final class BndmQ implements Finder {
    private static final int LONGEST_GRAM = 6;
    /** A gram is long enough when at most this share of random grams occur in the window. */
    private static final double RARE = 0.04;

    private final int[] accepted;
    private final int window;
    private final int gram;
    /** For each letter, the offsets that accept it, with offset 0 in the sign bit. */
    private final long[] accepting;

    /**
     * Takes, for each position of the pattern, the letters that it accepts, a bit each, and the number of letters that
     * are common in the text, from which it chooses q.
     */
    public BndmQ(int[] accepted, int alphabetSize, int commonLetters) {
        this.accepted = accepted;
        window = Math.min(accepted.length, Long.SIZE);
        int longestUseful = Math.min(LONGEST_GRAM, Math.max(1, window * 3 / 4));
        gram = Math.min(longestUseful, (int) Math.ceil(Math.log(window / RARE) / Math.log(commonLetters)));
        accepting = new long[alphabetSize];
        for (int offset = 0; offset < window; offset++) {
            for (int letter = 0; letter < alphabetSize; letter++) {
                accepting[letter] |= ((accepted[offset] >>> letter) & 1L) << (Long.SIZE - 1 - offset);
            }
        }
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int gramOffset = window - gram;
        int lastStart = text.length() - accepted.length;
        int start = 0;
        while (start <= lastStart) {
            long places = placesOfGram(text, start + gramOffset);
            start += places == 0 ? gramOffset + 1 : readOn(text, start, places, found);
        }
    }

    /** Returns the offsets at which the gram at a position occurs. Unrolled: a loop this short costs more than its body. */
    private long placesOfGram(Text text, int position) {
        long places = accepting[text.at(position)];
        if (gram > 1) {
            places &= accepting[text.at(position + 1)] << 1;
        }
        if (gram > 2) {
            places &= accepting[text.at(position + 2)] << 2;
        }
        if (gram > 3) {
            places &= accepting[text.at(position + 3)] << 3;
        }
        if (gram > 4) {
            places &= accepting[text.at(position + 4)] << 4;
        }
        if (gram > 5) {
            places &= accepting[text.at(position + 5)] << 5;
        }
        return places;
    }

    /** Reads on to the left of a gram that occurs in the pattern, and returns the shift. */
    private int readOn(Text text, int start, long gramPlaces, IntConsumer found) {
        int offset = window - gram;
        int shift = offset + 1;
        long places = gramPlaces;
        while (places != 0 && offset > 0) {
            boolean isPrefix = places < 0;
            if (isPrefix) {
                shift = offset;
            }
            places = (places << 1) & accepting[text.at(start + --offset)];
        }
        if (places != 0 && matchesBeyondWindow(text, start)) {
            found.accept(start);
        }
        return shift;
    }

    private boolean matchesBeyondWindow(Text text, int start) {
        for (int offset = window; offset < accepted.length; offset++) {
            if (((accepted[offset] >>> text.at(start + offset)) & 1) == 0) {
                return false;
            }
        }
        return true;
    }
}
