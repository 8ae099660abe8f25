package io.github.seqtrawl.internal.regex;

import io.github.seqtrawl.internal.alphabet.Words;
import io.github.seqtrawl.internal.regex.StartFilter.Demand;
import java.util.Arrays;
import java.util.List;

/**
 * Narrows a block of text to the starts at which a pattern may match, 64 positions at a time.
 *
 * <p>The block is turned once into a plane for each letter, with a bit for each position. A {@link Demand} is then a
 * shift and an AND for each word that still holds a start, so a pattern costs a few operations per 64 letters. It never
 * misses a start, and the automaton has the last word. One thread owns an instance.
 *
 * <p>R. D. Cameron et al., Bitwise data parallelism in regular expression matching, PACT 2014.
 */
final class StartFinder {
    /** The planes of a block this long stay in the second-level cache. */
    static final int BLOCK = 1 << 14;

    private static final int EXTRA_WORDS = StartFilter.HORIZON / Long.SIZE + 1;
    private static final int MOST_WORDS = BLOCK / Long.SIZE + EXTRA_WORDS;
    private static final int CODE_BITS = 5;
    /** Moves the low bit of each of eight bytes into the top byte. */
    private static final long GATHER = 0x0102040810204080L;
    /** With this few words left, the automaton is cheaper than another plane. */
    private static final int FEW_WORDS = 2;

    /** After {@link #find}, the starts in ascending order. */
    final int[] starts = new int[BLOCK];

    /** A letter's code is the low five bits of its character. A sign shares a letter's, which only lets more pass. */
    private final long[][] codeBits = new long[CODE_BITS][MOST_WORDS];

    private final long[][] letterPlanes = new long[1 << CODE_BITS][MOST_WORDS];
    private final long[] classPlane = new long[MOST_WORDS];
    private final byte[] tail = new byte[Long.SIZE];
    private final int[] liveWords = new int[MOST_WORDS];
    private final long[] liveBits = new long[MOST_WORDS];
    /** The codes whose planes are made, and among them those that the block lacks, a bit each. */
    private int madeCodes;

    private int absentCodes;
    private int blockFrom;
    private int blockLength;
    private int words;

    /** Takes the starts in {@code [from, to)}, at most a block, of letters that go on to {@code end}. */
    void load(byte[] letters, int from, int to, int end) {
        blockFrom = from;
        blockLength = to - from;
        words = startWords() + EXTRA_WORDS;
        madeCodes = 0;
        absentCodes = 0;
        int whole = Math.min(words, (end - from) / Long.SIZE);
        for (int word = 0; word < whole; word++) {
            pack(letters, from + word * Long.SIZE, word);
        }
        if (whole < words) {
            int rest = from + whole * Long.SIZE;
            Arrays.fill(tail, (byte) 0);
            System.arraycopy(letters, rest, tail, 0, end - rest);
            pack(tail, 0, whole);
            for (long[] plane : codeBits) {
                Arrays.fill(plane, whole + 1, words, 0);
            }
        }
    }

    private int startWords() {
        return (blockLength + Long.SIZE - 1) / Long.SIZE;
    }

    private void pack(byte[] letters, int at, int word) {
        long bit0 = 0;
        long bit1 = 0;
        long bit2 = 0;
        long bit3 = 0;
        long bit4 = 0;
        for (int offset = 0; offset < Long.SIZE; offset += Long.BYTES) {
            long eight = Words.get(letters, at + offset);
            bit0 |= lowBits(eight) << offset;
            bit1 |= lowBits(eight >>> 1) << offset;
            bit2 |= lowBits(eight >>> 2) << offset;
            bit3 |= lowBits(eight >>> 3) << offset;
            bit4 |= lowBits(eight >>> 4) << offset;
        }
        codeBits[0][word] = bit0;
        codeBits[1][word] = bit1;
        codeBits[2][word] = bit2;
        codeBits[3][word] = bit3;
        codeBits[4][word] = bit4;
    }

    private static long lowBits(long eight) {
        return ((eight & Words.EACH_BYTE) * GATHER) >>> 56;
    }

    /** Fills {@link #starts} with at least those that meet the demands, and returns their number. */
    int find(List<Demand> demands) {
        int live = startWords();
        for (int word = 0; word < live; word++) {
            liveWords[word] = word;
        }
        Arrays.fill(liveBits, 0, live, -1L);
        liveBits[live - 1] = -1L >>> -blockLength;
        for (int index = 0; index < demands.size() && live > (index == 0 ? 0 : FEW_WORDS); index++) {
            Demand demand = demands.get(index);
            long[] plane = planeOf(demand.symbols());
            live = demand.nearest() == demand.farthest()
                    ? keep(live, plane, demand.nearest())
                    : keepWithin(live, plane, demand.nearest(), demand.farthest());
        }
        return listStarts(live);
    }

    private int keep(int live, long[] plane, int offset) {
        int kept = 0;
        for (int index = 0; index < live; index++) {
            int word = liveWords[index];
            kept = store(kept, word, liveBits[index] & shifted(plane, word, offset));
        }
        return kept;
    }

    private int keepWithin(int live, long[] plane, int nearest, int farthest) {
        int kept = 0;
        for (int index = 0; index < live; index++) {
            int word = liveWords[index];
            long anywhere = 0;
            for (int offset = nearest; offset <= farthest; offset++) {
                anywhere |= shifted(plane, word, offset);
            }
            kept = store(kept, word, liveBits[index] & anywhere);
        }
        return kept;
    }

    /** Keeps a word unless it is empty, without a branch, which would be mispredicted half the time. */
    private int store(int kept, int word, long bits) {
        liveWords[kept] = word;
        liveBits[kept] = bits;
        return kept + (int) ((bits | -bits) >>> 63);
    }

    private static long shifted(long[] plane, int word, int offset) {
        int first = word + (offset >>> 6);
        return (plane[first] >>> offset) | ((plane[first + 1] << 1) << ~offset);
    }

    private int listStarts(int live) {
        int count = 0;
        for (int index = 0; index < live; index++) {
            int base = blockFrom + liveWords[index] * Long.SIZE;
            for (long bits = liveBits[index]; bits != 0; bits &= bits - 1) {
                starts[count++] = base + Long.numberOfTrailingZeros(bits);
            }
        }
        return count;
    }

    private long[] planeOf(int symbols) {
        int codes = symbols & Symbols.ALL_LETTERS;
        for (int signs = symbols & ~Symbols.ALL_LETTERS; signs != 0; signs &= signs - 1) {
            codes |= 1 << (Symbols.CHARACTERS.charAt(Integer.numberOfTrailingZeros(signs)) & 31);
        }
        for (int missing = codes & ~madeCodes; missing != 0; missing &= missing - 1) {
            makePlane(Integer.numberOfTrailingZeros(missing));
        }
        codes &= ~absentCodes;
        if (Integer.bitCount(codes) == 1) {
            return letterPlanes[Integer.numberOfTrailingZeros(codes)];
        }
        Arrays.fill(classPlane, 0, words, 0);
        for (; codes != 0; codes &= codes - 1) {
            or(classPlane, letterPlanes[Integer.numberOfTrailingZeros(codes)], words);
        }
        return classPlane;
    }

    private void makePlane(int code) {
        long[] plane = letterPlanes[code];
        Arrays.fill(plane, 0, words, -1L);
        for (int bit = 0; bit < CODE_BITS; bit++) {
            andFlipped(plane, codeBits[bit], ((code >>> bit) & 1) - 1L, words);
        }
        int word = 0;
        while (word < words && plane[word] == 0) {
            word++;
        }
        madeCodes |= 1 << code;
        absentCodes |= word == words ? 1 << code : 0;
    }

    // These two stay plain counted loops, which the JIT turns into vector instructions.
    private static void or(long[] target, long[] source, int count) {
        for (int word = 0; word < count; word++) {
            target[word] |= source[word];
        }
    }

    private static void andFlipped(long[] target, long[] source, long flip, int count) {
        for (int word = 0; word < count; word++) {
            target[word] &= source[word] ^ flip;
        }
    }
}
