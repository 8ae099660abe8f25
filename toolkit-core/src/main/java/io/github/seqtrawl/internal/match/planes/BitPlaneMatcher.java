package io.github.seqtrawl.internal.match.planes;

import io.github.seqtrawl.internal.match.Engine;
import io.github.seqtrawl.internal.match.MatchSink;
import io.github.seqtrawl.internal.match.Matcher;
import io.github.seqtrawl.internal.match.PatternSet;
import io.github.seqtrawl.internal.match.StrandPattern;
import io.github.seqtrawl.internal.match.Verifier;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/**
 * Tests one pattern letter against hundreds of text positions at a time. It serves any pattern and wins for few of them.
 * It takes O(n (k + 1) t / w) for each, where t, the letters tested, is at most 64 and about 8 + 3k on DNA.
 */
public final class BitPlaneMatcher implements Matcher {
    /** The cost of packing, for each letter of text. */
    public static final double NANOS_PER_LETTER = 0.12;

    private static final long[] ALL_MARKED = new long[Tile.MOST_WORDS];

    static {
        Arrays.fill(ALL_MARKED, -1);
    }

    private final PatternSet patterns;
    private final LetterClasses letterClasses;
    private final Sieve[] sieves;
    private final int[] testedClassSets;
    private final int leastAnchor;
    private final int mostAnchor;

    public BitPlaneMatcher(PatternSet patterns) {
        this.patterns = patterns;
        letterClasses = LetterClasses.coarse(patterns);
        sieves = sieves(patterns, letterClasses);
        int least = Integer.MAX_VALUE;
        int most = 0;
        BitSet tested = new BitSet();
        for (Sieve sieve : sieves) {
            for (int classes : sieve.missed()) {
                tested.set(classes);
            }
            least = Math.min(least, sieve.anchor());
            most = Math.max(most, sieve.anchor());
        }
        testedClassSets = new int[tested.cardinality()];
        for (int index = 0, classes = -1; index < testedClassSets.length; index++) {
            classes = tested.nextSetBit(classes + 1);
            testedClassSets[index] = classes;
        }
        leastAnchor = least;
        mostAnchor = most;
    }

    private static Sieve[] sieves(PatternSet patterns, LetterClasses classes) {
        int[] missedClasses = new int[32];
        double[] passRates = new double[32];
        for (byte letter = 'A'; letter <= 'Z'; letter++) {
            int matched = classes.of(patterns.rule().symbolsMatching(letter));
            missedClasses[letter & 31] = ~matched & 0xFF;
            passRates[letter & 31] = classes.passRate(matched);
        }
        List<StrandPattern> list = patterns.list();
        Sieve[] sieves = new Sieve[list.size()];
        for (int index = 0; index < sieves.length; index++) {
            sieves[index] = Sieve.of(list.get(index), patterns.mismatches(), missedClasses, passRates);
        }
        return sieves;
    }

    /** Returns the expected cost of the patterns for each letter of text, packing aside. */
    public double nanosForPatterns() {
        double nanos = 0;
        for (Sieve sieve : sieves) {
            nanos += sieve.nanosPerLetter();
        }
        return nanos;
    }

    @Override
    public Worker newWorker() {
        return new PlaneWorker();
    }

    @Override
    public String explain() {
        return Engine.BIT_PLANES.label() + " for " + patterns.describe();
    }

    private final class PlaneWorker implements Worker {
        private final Tile tile = new Tile(letterClasses, Sieve.SPAN);
        private final ShortTile shortTile = new ShortTile(letterClasses, patterns.mismatches(), testedClassSets);
        private final Verifier verifier = new Verifier(patterns);
        private final long[] misses = new long[Tile.MOST_WORDS];
        /** Plane i marks the positions with more than i mismatches; the last marks those that are ruled out. */
        private final long[][] moreThan = new long[Math.min(patterns.mismatches(), Sieve.SPAN) + 1][Tile.MOST_WORDS];

        @Override
        public void find(byte[] text, int length, int startFrom, int startTo, MatchSink sink) {
            verifier.begin(text, length, startFrom, startTo, sink);
            long to = Math.min(length, (long) startTo + mostAnchor);
            long from = (long) startFrom + leastAnchor;
            if (to - from > ShortTile.MOST_POSITIONS || patterns.mismatches() > ShortTile.MOST_MISMATCHES) {
                findInTiles(text, from, to);
            } else if (from < to) {
                shortTile.load(text, length, (int) from, (int) (to - from));
                for (Sieve sieve : sieves) {
                    shortTile.sift(sieve, verifier);
                }
            }
        }

        private void findInTiles(byte[] text, long first, long to) {
            for (long from = first; from < to; from += Tile.MOST_POSITIONS) {
                tile.load(text, (int) from, (int) Math.min(Tile.MOST_POSITIONS, to - from));
                for (Sieve sieve : sieves) {
                    sift(sieve);
                    verifyUnmarked(sieve);
                }
            }
        }

        private void sift(Sieve sieve) {
            int words = tile.words();
            int allowed = moreThan.length - 1;
            for (long[] plane : moreThan) {
                Arrays.fill(plane, 0, words, 0);
            }
            int tested = sieve.offsets().length;
            for (int index = 0; index < tested; index++) {
                tile.copyPlane(sieve.missed()[index], sieve.offsets()[index], misses);
                if (index < sieve.exactLetters()) {
                    PlaneLoops.addBoth(moreThan[allowed], misses, misses, words);
                    continue;
                }
                // Higher planes are still empty, and lower ones can no longer reach the last.
                int highest = Math.min(allowed, index - sieve.exactLetters());
                int lowest = Math.max(0, allowed - (tested - 1 - index));
                for (int count = highest; count >= lowest; count--) {
                    PlaneLoops.addBoth(moreThan[count], count == 0 ? misses : moreThan[count - 1], misses, words);
                }
            }
        }

        private void verifyUnmarked(Sieve sieve) {
            long[] ruledOut = moreThan[moreThan.length - 1];
            int words = tile.words();
            int word = 0;
            while (word < words) {
                int skipped = Arrays.mismatch(ruledOut, word, words, ALL_MARKED, word, words);
                if (skipped < 0) {
                    return;
                }
                word += skipped;
                for (long left = ~ruledOut[word]; left != 0; left &= left - 1) {
                    int position = tile.position(word, Long.numberOfTrailingZeros(left));
                    verifier.check(sieve.pattern(), position - sieve.anchor());
                }
                word++;
            }
        }
    }
}
