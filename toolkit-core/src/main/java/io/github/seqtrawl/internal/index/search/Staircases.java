package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.index.IndexedText;
import io.github.seqtrawl.internal.index.array.SuffixArray;
import io.github.seqtrawl.internal.index.search.LookupPlan.Seed;
import io.github.seqtrawl.internal.kind.Tolerance;
import io.github.seqtrawl.internal.match.PatternPiece;
import io.github.seqtrawl.internal.match.StrandPattern;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Plans the seeds of a pattern whose exact pieces are too common. Of k + 1 pieces, a hit with k differences has one that is
 * unchanged, that has at most one together with the next, at most two with the next two, and so on to the pattern's
 * end. So a seed may run on past its piece, in every spelling on that staircase, until it is rare. The last piece has
 * nothing to run on into, and so is made longer.
 *
 * <p>J. Kärkkäinen and J. C. Na, "Faster filters for approximate string matching", ALENEX 2007.
 */
final class Staircases {
    /** The spellings of a seed share their first letters, so they lie close together in the index. */
    private static final double LOOKUP_NANOS = 150;
    /** What a look-up takes more if it is longer than the keys of the index, and so has to read the text. */
    private static final double TEXT_NANOS = 400;
    /** About how many strings one edit makes at a letter, for each plain letter. */
    private static final double NEIGHBOURS = 1.6;

    private static final int LONGEST_SEED_BITS = 40;

    private final StrandPattern pattern;
    private final byte[] choices;
    private final int differences;
    private final boolean hasEdits;
    private final int letters;
    private final int longestSeed;
    private final int longestKey;
    private final double textLength;
    private final double candidateNanos;
    private final double nanosPastKey;

    /** Takes the number of plain letters that each letter of a pattern stands for. */
    Staircases(StrandPattern pattern, byte[] choices, Tolerance tolerance, IndexedText text, double candidateNanos) {
        this.choices = choices;
        this.pattern = pattern;
        this.differences = tolerance.differences();
        this.hasEdits = tolerance.edits() > 0;
        this.candidateNanos = candidateNanos;
        letters = text.codes().size();
        longestSeed = LONGEST_SEED_BITS / text.codes().bits();
        longestKey = SuffixArray.KEY_BITS / text.codes().bits();
        textLength = (double) text.length();
        nanosPastKey = LOOKUP_NANOS + TEXT_NANOS * Math.min(1, textLength / Math.pow(letters, longestKey));
    }

    /** Returns the cheapest plan, if it beats another. */
    LookupPlan cheaperThan(LookupPlan rival) {
        LookupPlan best = rival;
        // With pieces of one letter, a seed with edits could skip any number of them.
        int longest = Math.min(longestSeed, choices.length - (hasEdits ? 2 : 1) * differences);
        for (int last = choices.length / (differences + 1); last <= longest; last++) {
            LookupPlan plan = withLastPiece(last);
            best = plan.cost() < best.cost() ? plan : best;
        }
        return best;
    }

    private LookupPlan withLastPiece(int length) {
        // Letters that admit no mismatch would be wasted as a piece of their own.
        int head = hasEdits ? 0 : Math.min(pattern.exactHead(), choices.length - length - differences);
        long shared = (long) choices.length - length - head;
        int[] borders = new int[differences + 2];
        for (int piece = 1; piece <= differences; piece++) {
            borders[piece] = head + (int) ((shared * piece + differences - 1) / differences);
        }
        borders[differences + 1] = choices.length;
        List<Seed> seeds = new ArrayList<>();
        double cost = 0;
        for (int piece = 0; piece <= differences; piece++) {
            cost += addSeed(borders, piece, seeds);
        }
        return new LookupPlan(seeds, cost, /* needsPlainText= */ true);
    }

    /** Returns in about how many ways a seed's last letter, at an offset, can be the difference with a number. */
    private double waysToDiffer(int[] steps, int number, int length, int offset) {
        boolean isOpen = length >= steps[number - 1];
        if (!hasEdits) {
            return isOpen && !pattern.isExactAt(offset) ? letters - choices[offset] : 0;
        }
        // Spellings with a gap reach a step early.
        boolean isNear = number > 1 && length + 1 == steps[number - 1];
        return NEIGHBOURS * letters * (isOpen ? 1 : isNear ? 1.0 / 3 : 0);
    }

    /** Adds the seed that starts with a piece, at its cheapest length, and returns its cost. */
    private double addSeed(int[] borders, int piece, List<Seed> seeds) {
        int from = borders[piece];
        int[] steps = new int[Math.min(differences - piece, longestSeed)];
        for (int step = 0; step < steps.length; step++) {
            steps[step] = borders[piece + step + 1] - from + 1;
        }
        double[] byDifferences = new double[steps.length + 1];
        byDifferences[0] = 1;
        double occurrences = textLength;
        double least = Double.POSITIVE_INFINITY;
        int best = 1;
        for (int length = 1; length <= Math.min(longestSeed, choices.length - from); length++) {
            double spellings = 0;
            for (int made = steps.length; made >= 0; made--) {
                byDifferences[made] *= choices[from + length - 1];
                byDifferences[made] +=
                        made > 0 ? byDifferences[made - 1] * waysToDiffer(steps, made, length, from + length - 1) : 0;
                spellings += byDifferences[made];
            }
            occurrences /= letters;
            double lookup = length > longestKey ? nanosPastKey : LOOKUP_NANOS;
            double cost = spellings * (lookup + occurrences * candidateNanos);
            if (cost <= least) {
                least = cost;
                best = length;
            }
        }
        // Each edit may skip a letter of the pattern, which brings later steps within the seed's reach.
        int reached = 0;
        while (reached < steps.length && steps[reached] <= best + (hasEdits ? reached + 1 : 0)) {
            reached++;
        }
        PatternPiece exact = new PatternPiece(from, borders[piece + 1], 0, 0);
        seeds.add(new Seed(from, best, exact, Arrays.copyOf(steps, reached)));
        return least;
    }
}
