package io.github.seqtrawl.internal.match.seeds;

import io.github.seqtrawl.internal.alphabet.Words;
import io.github.seqtrawl.internal.match.Engine;
import io.github.seqtrawl.internal.match.MatchSink;
import io.github.seqtrawl.internal.match.Matcher;
import io.github.seqtrawl.internal.match.PatternSet;
import io.github.seqtrawl.internal.match.Verifier;

/**
 * The seed filter for a few exact primers. So few look-ups are needed that packing the text would cost more than all of
 * them, so a seed is a word of eight letters as they stand, less the bits that do not tell the bases apart.
 */
public final class WordSampler implements Matcher {
    /** A shorter pattern needs a look-up so often that bit planes are quicker. */
    private static final int SHORTEST = 15;

    private static final int SHORT_STRIDE = 8;
    private static final int MIDDLE_STRIDE = 12;
    private static final int LONG_STRIDE = 16;
    /** Bits 1 and 2 of each letter, which are the same in either case and for T and U. */
    private static final long BASE_BITS = 6 * Words.EACH_BYTE;

    private static final long MULTIPLIER = 0x9E3779B97F4A7C15L;
    /** The table stays in the first-level cache. */
    private static final int HASH_BITS = 14;

    private final PatternSet patterns;
    private final int stride;
    /** For each pattern, the words at its first {@link #stride} offsets. One of them lies on a sampled position. */
    private final long[] seeds;

    private final boolean[] isSeedHash = new boolean[1 << HASH_BITS];

    public WordSampler(PatternSet patterns) {
        this.patterns = patterns;
        int longestStride = patterns.shortest() - Long.BYTES + 1;
        stride = longestStride >= LONG_STRIDE
                ? LONG_STRIDE
                : longestStride >= MIDDLE_STRIDE ? MIDDLE_STRIDE : SHORT_STRIDE;
        seeds = new long[patterns.size() * stride];
        for (int seed = 0; seed < seeds.length; seed++) {
            seeds[seed] = seedAt(patterns.list().get(seed / stride).letters(), seed % stride);
            isSeedHash[hash(seeds[seed])] = true;
        }
    }

    public static boolean serves(PatternSet patterns) {
        return patterns.mismatches() == 0 && patterns.shortest() >= SHORTEST && patterns.matchesOnlyBases();
    }

    private static long seedAt(byte[] letters, int position) {
        return Words.get(letters, position) & BASE_BITS;
    }

    private static int hash(long seed) {
        return (int) ((seed * MULTIPLIER) >>> -HASH_BITS);
    }

    @Override
    public Worker newWorker() {
        return new Sampling();
    }

    @Override
    public String explain() {
        return Engine.SEED_FILTER.label() + " for " + patterns.describe() + " (8 unpacked letters at every " + stride
                + " positions)";
    }

    /** Returns the first sampled position, from one on, that may hold a seed, or one past the last. */
    private int nextCandidate(byte[] text, int from, int last) {
        int position = from;
        int lastOfFour = last - 3 * stride;
        // Only with a constant stride does the JIT drop the bounds checks.
        if (stride == SHORT_STRIDE) {
            while (position <= lastOfFour && !anyOfFour(text, position, SHORT_STRIDE)) {
                position += 4 * SHORT_STRIDE;
            }
        } else if (stride == MIDDLE_STRIDE) {
            while (position <= lastOfFour && !anyOfFour(text, position, MIDDLE_STRIDE)) {
                position += 4 * MIDDLE_STRIDE;
            }
        } else {
            while (position <= lastOfFour && !anyOfFour(text, position, LONG_STRIDE)) {
                position += 4 * LONG_STRIDE;
            }
        }
        while (position <= last && !maySeed(text, position)) {
            position += stride;
        }
        return position;
    }

    @SuppressWarnings("ShortCircuitBoolean") // One branch is quicker than four.
    private boolean anyOfFour(byte[] text, int position, int step) {
        return maySeed(text, position)
                | maySeed(text, position + step)
                | maySeed(text, position + 2 * step)
                | maySeed(text, position + 3 * step);
    }

    private boolean maySeed(byte[] text, int position) {
        return isSeedHash[hash(seedAt(text, position))];
    }

    private final class Sampling implements Worker {
        private final Verifier verifier = new Verifier(patterns);

        @Override
        public void find(byte[] text, int length, int startFrom, int startTo, MatchSink sink) {
            verifier.begin(text, length, startFrom, startTo, sink);
            int last = (int) Math.min(length - Long.BYTES, startTo - 2L + stride);
            long next = startFrom - 1L + stride;
            while (next <= last) {
                int position = nextCandidate(text, (int) next, last);
                if (position <= last) {
                    verify(seedAt(text, position), position);
                }
                next = (long) position + stride;
            }
        }

        private void verify(long word, int position) {
            for (int seed = seeds.length - 1; seed >= 0; seed--) {
                if (seeds[seed] == word) {
                    verifier.check(patterns.list().get(seed / stride), position - seed % stride);
                }
            }
        }
    }
}
