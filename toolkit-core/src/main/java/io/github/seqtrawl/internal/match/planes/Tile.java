package io.github.seqtrawl.internal.match.planes;

import io.github.seqtrawl.Alphabet;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.LongBuffer;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A stretch of text as bit planes, small enough for the first-level cache. */
public final class Tile {
    public static final int STRIPES = 8;
    public static final int MOST_SPAN = 256;

    private static final int MOST_STRIPE_WORDS = 512;

    static final int MOST_POSITIONS = STRIPES * MOST_STRIPE_WORDS * Long.BYTES;
    static final int MOST_WORDS = MOST_STRIPE_WORDS + MOST_SPAN / Long.BYTES;

    /** Modulo this prime, no two sets of eight classes meet, and no two single classes of 32. */
    private static final int SLOTS = 269;

    private final Alphabet alphabet;
    private final int spanWords;
    /** A plane for each bit of the {@link LetterClasses}. */
    private final long[][] classBits;

    private final long[][] scratch;
    private final @Nullable Plane[] planes = new Plane[SLOTS];
    private byte[] lastLetters = {};
    private long loads;
    private int from;
    private int stripeWords;

    /** Marks the letters in some classes, with a view for each way that a word can straddle it. */
    private static final class Plane {
        final byte[] bytes = new byte[(MOST_WORDS + 1) * Long.BYTES];
        final LongBuffer[] views = new LongBuffer[Long.BYTES];
        int classes;
        long load;

        Plane() {
            for (int offset = 0; offset < views.length; offset++) {
                views[offset] = view(bytes, offset);
            }
        }
    }

    /** Takes how many letters from a position on may be read. */
    public Tile(LetterClasses classes, int span) {
        alphabet = classes.alphabet();
        spanWords = (span + Long.BYTES - 1) / Long.BYTES;
        classBits = new long[classes.bits()][MOST_WORDS];
        scratch = new long[classes.bits() - 1][MOST_WORDS];
    }

    private static LongBuffer view(byte[] bytes, int offset) {
        return ByteBuffer.wrap(bytes, offset, bytes.length - offset)
                .order(ByteOrder.LITTLE_ENDIAN)
                .asLongBuffer();
    }

    /** Packs a text from a position on. Bits for letters past its end are arbitrary. */
    public void load(byte[] text, int first, int positions) {
        loads++;
        from = first;
        stripeWords = (positions + Long.SIZE - 1) / Long.SIZE;
        int words = stripeWords + spanWords;
        LongBuffer letters = lettersOf(text, (STRIPES * stripeWords + spanWords) * Long.BYTES);
        for (long[] plane : classBits) {
            Arrays.fill(plane, 0, words, 0);
        }
        long[] stripeLetters = scratch[0];
        for (int stripe = STRIPES - 1; stripe >= 0; stripe--) {
            letters.get(stripe * stripeWords, stripeLetters, 0, words);
            PlaneLoops.pushCodes(classBits[0], classBits[1], stripeLetters, words);
            if (alphabet == Alphabet.DNA && classBits.length > 2) {
                PlaneLoops.pushOtherThanBases(classBits[2], stripeLetters, words);
            } else {
                for (int bit = 2; bit < classBits.length; bit++) {
                    PlaneLoops.pushBit(classBits[bit], stripeLetters, bit == 2 ? 0 : bit, words);
                }
            }
        }
    }

    private LongBuffer lettersOf(byte[] text, int bytes) {
        if (bytes <= text.length - from) {
            return view(text, from);
        }
        if (lastLetters.length < bytes) {
            lastLetters = new byte[MOST_POSITIONS + MOST_SPAN];
        }
        System.arraycopy(text, from, lastLetters, 0, text.length - from);
        return view(lastLetters, 0);
    }

    /** Returns how many words hold a bit for every position. */
    public int words() {
        return stripeWords;
    }

    /** Returns the text position of a bit. */
    public int position(int word, int bit) {
        return from + ((bit & 7) * stripeWords + word) * Long.BYTES + (bit >>> 3);
    }

    /** Marks every position whose letter an offset further on is in one of these classes. */
    void copyPlane(int classes, int offset, long[] target) {
        planeOf(classes).views[offset % Long.BYTES].get(offset / Long.BYTES, target, 0, stripeWords);
    }

    /** Returns the marks of the letters in these classes, which last until the next call. */
    public byte[] plane(int classes) {
        return planeOf(classes).bytes;
    }

    private Plane planeOf(int classes) {
        int slot = Math.floorMod(classes, SLOTS);
        Plane plane = planes[slot];
        if (plane == null) {
            plane = new Plane();
            planes[slot] = plane;
        }
        if (plane.load != loads || plane.classes != classes) {
            mark(classes, classBits.length - 1, scratch[0]);
            plane.views[0].put(0, scratch[0], 0, stripeWords + spanWords);
            plane.classes = classes;
            plane.load = loads;
        }
        return plane;
    }

    /** Reads the classes as a truth table of the bits up to one, which chooses between the table's halves. */
    private void mark(int classes, int bit, long[] target) {
        if (bit == 1) {
            PlaneLoops.lookUp(target, classBits[0], classBits[1], classes, stripeWords + spanWords);
            return;
        }
        int half = 1 << bit;
        int lower = classes & ((1 << half) - 1);
        mark(lower, bit - 1, target);
        if (classes >>> half != lower) {
            mark(classes >>> half, bit - 1, scratch[bit - 1]);
            PlaneLoops.takeWhere(target, scratch[bit - 1], classBits[bit], stripeWords + spanWords);
        }
    }
}
