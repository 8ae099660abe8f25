package io.github.seqtrawl.internal.match.planes;

import io.github.seqtrawl.Alphabet;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of text as bit planes, small enough for the first-level cache.
 *
 * <p>The stretch is cut into eight stripes, and byte i of a plane holds one bit for letter i of each stripe. Packing
 * then never moves a bit out of its byte, so it vectorises, and a shift by one letter is a shift by one byte.
 */
final class Tile {
    private static final int STRIPES = 8;
    private static final int MOST_STRIPE_WORDS = 512;

    static final int MOST_POSITIONS = STRIPES * MOST_STRIPE_WORDS * Long.BYTES;
    /** How far past a position its planes can be read. */
    static final int SPAN = 64;

    static final int MOST_WORDS = MOST_STRIPE_WORDS + SPAN / Long.BYTES;

    private final Alphabet alphabet;
    private final long[] low = new long[MOST_WORDS];
    private final long[] high = new long[MOST_WORDS];
    private final long[] third = new long[MOST_WORDS];
    private final long[] scratch = new long[MOST_WORDS];
    private final long[] otherScratch = new long[MOST_WORDS];
    private final @Nullable Misses[] missesByClasses = new Misses[1 << LetterClasses.CLASSES];
    private byte[] lastLetters = {};
    private long loads;
    private int from;
    private int stripeWords;

    /** The plane of the letters in some classes, with a view for each way that a word can straddle it. */
    private static final class Misses {
        final LongBuffer[] views = new LongBuffer[Long.BYTES];
        long load;

        Misses() {
            byte[] bytes = new byte[(MOST_WORDS + 1) * Long.BYTES];
            for (int offset = 0; offset < views.length; offset++) {
                views[offset] = view(bytes, offset);
            }
        }
    }

    Tile(Alphabet alphabet) {
        this.alphabet = alphabet;
    }

    private static LongBuffer view(byte[] bytes, int offset) {
        return ByteBuffer.wrap(bytes, offset, bytes.length - offset)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer();
    }

    /** Packs a text from a position on. Bits for letters past its end are arbitrary. */
    void load(byte[] text, int first, int positions) {
        loads++;
        from = first;
        stripeWords = (positions + Long.SIZE - 1) / Long.SIZE;
        int words = wordsWithSpan();
        LongBuffer letters = lettersOf(text, STRIPES * stripeWords * Long.BYTES + SPAN);
        Arrays.fill(low, 0, words, 0);
        Arrays.fill(high, 0, words, 0);
        Arrays.fill(third, 0, words, 0);
        for (int stripe = STRIPES - 1; stripe >= 0; stripe--) {
            letters.get(stripe * stripeWords, scratch, 0, words);
            PlaneLoops.pushCodes(low, high, scratch, words);
            if (alphabet == Alphabet.DNA) {
                PlaneLoops.pushOtherThanBases(third, scratch, words);
            } else {
                PlaneLoops.pushLowestBit(third, scratch, words);
            }
        }
    }

    private LongBuffer lettersOf(byte[] text, int bytes) {
        if (bytes <= text.length - from) {
            return view(text, from);
        }
        if (lastLetters.length < bytes) {
            lastLetters = new byte[MOST_POSITIONS + SPAN];
        }
        System.arraycopy(text, from, lastLetters, 0, text.length - from);
        return view(lastLetters, 0);
    }

    private int wordsWithSpan() {
        return stripeWords + SPAN / Long.BYTES;
    }

    /** Returns how many words hold a bit for every position. */
    int words() {
        return stripeWords;
    }

    /** Returns the text position of a bit. */
    int position(int word, int bit) {
        return from + ((bit & 7) * stripeWords + word) * Long.BYTES + (bit >>> 3);
    }

    /** Marks every position whose letter an offset further on is in one of these classes. */
    void copyMisses(int classes, int offset, long[] target) {
        Misses misses = missesByClasses[classes];
        if (misses == null) {
            misses = new Misses();
            missesByClasses[classes] = misses;
        }
        if (misses.load != loads) {
            compute(classes, misses);
        }
        misses.views[offset % Long.BYTES].get(offset / Long.BYTES, target, 0, stripeWords);
    }

    private void compute(int classes, Misses misses) {
        int words = wordsWithSpan();
        PlaneLoops.lookUp(scratch, low, high, classes, words);
        PlaneLoops.lookUp(otherScratch, low, high, classes >>> 4, words);
        PlaneLoops.takeWhere(scratch, otherScratch, third, words);
        misses.views[0].put(0, scratch, 0, words);
        misses.load = loads;
    }
}
