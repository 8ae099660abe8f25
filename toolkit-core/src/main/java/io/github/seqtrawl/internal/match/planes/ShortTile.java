package io.github.seqtrawl.internal.match.planes;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.alphabet.Words;
import io.github.seqtrawl.internal.match.Verifier;

/**
 * A text as short as a read, as bit planes in the text's own order. Its few words are sifted one by one in registers,
 * since setting up the vector loops of a {@link Tile} would take longer than running them.
 */
final class ShortTile {
    static final int MOST_POSITIONS = 512;
    static final int MOST_MISMATCHES = 3;

    private static final int WORDS = (MOST_POSITIONS + Sieve.SPAN) / Long.SIZE;
    private static final int CLASS_SETS = 256;

    private final boolean isDna;
    private final boolean hasThirdBit;
    private final int mismatches;
    /** The sets of classes that some sieve tests. */
    private final int[] classSets;
    /** For each word of text and each set of classes, the marks of the letters in it. */
    private final long[] planes = new long[WORDS * CLASS_SETS];

    private int from;
    private int positions;

    ShortTile(LetterClasses classes, int mismatches, int[] classSets) {
        this.isDna = classes.alphabet() == Alphabet.DNA;
        this.hasThirdBit = classes.bits() > 2;
        this.mismatches = mismatches;
        this.classSets = classSets;
    }

    /** Packs a text from a position on, in the coarse {@link LetterClasses}. Bits past its end are arbitrary. */
    void load(byte[] text, int length, int first, int count) {
        from = first;
        positions = count;
        int letters = Math.min(length - first, count + Sieve.SPAN - 1);
        for (int done = 0; done < letters; done += Long.SIZE) {
            loadWord(text, first + done, Math.min(Long.SIZE, letters - done), done / Long.SIZE * CLASS_SETS);
        }
    }

    private void loadWord(byte[] text, int first, int count, int row) {
        long low = 0;
        long high = 0;
        long third = 0;
        for (int offset = 0; offset < count; offset += Long.BYTES) {
            long letters = eightLetters(text, first + offset);
            low |= Words.lowestBits(letters >>> 1) << offset;
            high |= Words.lowestBits(letters >>> 2) << offset;
            if (hasThirdBit) {
                third |= Words.lowestBits(isDna ? Words.otherThanBases(letters) : letters) << offset;
            }
        }
        for (int classes : classSets) {
            long marks = -1;
            for (int others = ~classes & (CLASS_SETS - 1); others != 0; others &= others - 1) {
                long other = Integer.numberOfTrailingZeros(others);
                marks &= (low ^ -(other & 1)) | (high ^ -(other >>> 1 & 1)) | (third ^ -(other >>> 2));
            }
            planes[row + classes] = marks;
        }
    }

    private static long eightLetters(byte[] text, int first) {
        if (first <= text.length - Long.BYTES) {
            return Words.get(text, first);
        }
        long letters = 0;
        for (int index = text.length - 1; index >= first; index--) {
            letters = (letters << Byte.SIZE) | (text[index] & 0xFF);
        }
        return letters;
    }

    /** Verifies the positions that a sieve does not rule out. */
    void sift(Sieve sieve, Verifier verifier) {
        // Further on the pattern would pass the end of the text, and chance would let many positions through.
        int count = Math.min(positions, verifier.startsEnd(sieve.pattern()) + sieve.anchor() - from);
        for (int done = 0; done < count; done += Long.SIZE) {
            long pastTheEnd = ~(-1L >>> Math.max(0, done + Long.SIZE - count));
            long open = ~ruledOut(sieve, done / Long.SIZE * CLASS_SETS, pastTheEnd);
            for (; open != 0; open &= open - 1) {
                verifier.check(sieve.pattern(), from + done + Long.numberOfTrailingZeros(open) - sieve.anchor());
            }
        }
    }

    private long ruledOut(Sieve sieve, int row, long pastTheEnd) {
        int[] offsets = sieve.offsets();
        int[] missed = sieve.missed();
        long out = pastTheEnd;
        for (int index = 0; index < sieve.exactLetters(); index++) {
            out |= misses(row + missed[index], offsets[index]);
        }
        // Each marks the positions with at most so many mismatches to spare.
        long none = mismatches <= 0 ? -1 : 0;
        long one = mismatches <= 1 ? -1 : 0;
        long two = mismatches <= 2 ? -1 : 0;
        for (int index = sieve.exactLetters(); index < offsets.length; index++) {
            long misses = misses(row + missed[index], offsets[index]);
            out |= none & misses;
            none |= one & misses;
            one |= two & misses;
            two |= misses;
            // After most other letters, the outcome of this test would be hard to predict.
            if ((index & 3) == 3 && out == -1) {
                break;
            }
        }
        return out;
    }

    private long misses(int place, int offset) {
        return planes[place] >>> offset | planes[place + CLASS_SETS] << 1 << ~offset;
    }
}
