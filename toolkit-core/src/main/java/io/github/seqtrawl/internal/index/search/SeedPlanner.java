package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.alphabet.MatchRule;
import io.github.seqtrawl.internal.edit.EditPattern;
import io.github.seqtrawl.internal.edit.EditPieces;
import io.github.seqtrawl.internal.index.IndexedText;
import io.github.seqtrawl.internal.index.SeedBatch;
import io.github.seqtrawl.internal.index.search.LookupPlan.Seed;
import io.github.seqtrawl.internal.match.PatternPiece;
import io.github.seqtrawl.internal.match.Pigeonhole;
import io.github.seqtrawl.internal.match.Spellings;
import io.github.seqtrawl.internal.match.StrandPattern;
import io.github.seqtrawl.internal.query.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Chooses each pattern's seeds, for one thread: the cheapest stretch in each piece of the cheapest cut. */
final class SeedPlanner {
    private static final double LOOKUP_NANOS = 600;
    private static final double SUBSTITUTIONS_NANOS = 100;
    private static final double EDITS_NANOS = 200;
    /** Set so that the choice between look-ups and a scan falls where both take as long. */
    private static final double SIEVED_EDITS_NANOS = 70;

    private static final int MOST_SEED_MISMATCHES = 3;
    private static final int MOST_STARTS_TRIED = 8;
    private static final int MOST_PLANS_KEPT = 1 << 12;

    /** All that a plan depends on: the number of plain letters that each letter stands for, and the exact ends. */
    private record Shape(byte[] choices, int exactHead, int exactTail) {
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Shape shape
                    && exactHead == shape.exactHead
                    && exactTail == shape.exactTail
                    && Arrays.equals(choices, shape.choices);
        }

        @Override
        public int hashCode() {
            return 31 * Arrays.hashCode(choices) + exactHead;
        }
    }

    private record Choice(int offset, int length, double cost) {}

    private final IndexedText text;
    private final Query query;
    private final MatchRule rule;
    private final int letters;
    private final double candidateNanos;
    private final Map<Shape, LookupPlan> plans = new HashMap<>();
    private final byte[] choicesByLetter = new byte['Z' + 1];
    /** Those of the pattern that is being planned. */
    private byte[] choices = {};

    private Shape lastShape = new Shape(choices, 0, 0);
    private @Nullable LookupPlan lastPlan;

    SeedPlanner(IndexedText text, Query query, MatchRule rule) {
        this.rule = rule;
        this.text = text;
        this.query = query;
        this.letters = text.codes().size();
        boolean hasEdits = query.tolerance().edits() > 0;
        boolean isSieved =
                CandidateSieve.serves(text.alphabet(), query.tolerance().differences(), hasEdits);
        this.candidateNanos = !hasEdits ? SUBSTITUTIONS_NANOS : isSieved ? SIEVED_EDITS_NANOS : EDITS_NANOS;
        for (int letter = 'A'; letter <= 'Z'; letter++) {
            choicesByLetter[letter] = (byte) Integer.bitCount(Letters.setOf(letter, text.alphabet()));
        }
    }

    LookupPlan plan(StrandPattern pattern) {
        LookupPlan plan = lastPlan;
        if (plan != null && hasLastShape(pattern)) {
            return plan;
        }
        choices = new byte[pattern.length()];
        for (int offset = 0; offset < choices.length; offset++) {
            choices[offset] = choicesByLetter[pattern.letters()[offset]];
        }
        lastShape = new Shape(choices, pattern.exactHead(), pattern.exactTail());
        if (plans.size() == MOST_PLANS_KEPT) {
            plans.clear();
        }
        plan = plans.computeIfAbsent(lastShape, shape -> cheapest(pattern));
        lastPlan = plan;
        return plan;
    }

    private boolean hasLastShape(StrandPattern pattern) {
        byte[] spelling = pattern.letters();
        if (spelling.length != choices.length
                || pattern.exactHead() != lastShape.exactHead()
                || pattern.exactTail() != lastShape.exactTail()) {
            return false;
        }
        int difference = 0;
        for (int offset = 0; offset < spelling.length; offset++) {
            difference |= choices[offset] ^ choicesByLetter[spelling[offset]];
        }
        return difference == 0;
    }

    private LookupPlan cheapest(StrandPattern pattern) {
        int differences = query.tolerance().differences();
        List<PatternPiece> pieces = query.tolerance().edits() > 0
                ? new EditPieces(EditPattern.of(pattern, rule, differences)).cheapest()
                : piecesWithMismatches(pattern, differences);
        LookupPlan plan = planFor(pattern, pieces);
        return differences == 0
                ? plan
                : new Staircases(pattern, choices, query.tolerance(), text, candidateNanos).cheaperThan(plan);
    }

    private List<PatternPiece> piecesWithMismatches(StrandPattern pattern, int mismatches) {
        Pigeonhole.PieceCosts costs = new Pigeonhole.PieceCosts() {
            @Override
            public int[] borders(int pieces) {
                int[] borders = new int[pieces + 1];
                for (int piece = 1; piece <= pieces; piece++) {
                    borders[piece] = (int) ((long) pattern.length() * piece / pieces);
                }
                return borders;
            }

            @Override
            public double cost(List<PatternPiece> pieces) {
                return planFor(pattern, pieces).cost();
            }
        };
        return Pigeonhole.cheapest(pattern, mismatches, MOST_SEED_MISMATCHES, costs);
    }

    /** Every seed is looked up with the largest allowance, which is the first piece's. */
    private LookupPlan planFor(StrandPattern pattern, List<PatternPiece> pieces) {
        int mismatches = pieces.get(0).allowance();
        List<Seed> seeds = new ArrayList<>();
        double cost = 0;
        boolean needsPlainText = mismatches > 0 || query.options().ambiguity() == Ambiguity.ANY;
        for (PatternPiece piece : pieces) {
            Choice choice = cheapestIn(pattern, piece.from(), piece.to(), mismatches);
            seeds.add(Seed.withMismatches(choice.offset(), choice.length(), piece, mismatches));
            cost += choice.cost();
            for (int offset = 0; offset < choice.length(); offset++) {
                needsPlainText |= choices[choice.offset() + offset] > 1;
            }
        }
        return new LookupPlan(seeds, cost, needsPlainText);
    }

    /** Tries the stretches that start with the piece or just after ambiguous letters. */
    private Choice cheapestIn(StrandPattern pattern, int from, int to, int mismatches) {
        Choice best = cheapestFrom(pattern, from, to, mismatches);
        for (int start = from + 1, tried = 1; start < to && tried < MOST_STARTS_TRIED; start++) {
            if (choices[start - 1] > choices[start]) {
                Choice choice = cheapestFrom(pattern, start, to, mismatches);
                best = choice.cost() < best.cost() ? choice : best;
                tried++;
            }
        }
        return best;
    }

    private Choice cheapestFrom(StrandPattern pattern, int start, int to, int mismatches) {
        Spellings spellings = new Spellings(mismatches);
        double chanceOccurrences = (double) text.length();
        int bestLength = 0;
        double bestCost = Double.POSITIVE_INFINITY;
        for (int offset = start; offset < Math.min(to, start + SeedBatch.LONGEST_SEED); offset++) {
            int others = pattern.isExactAt(offset) ? 0 : letters - choices[offset];
            chanceOccurrences /= letters;
            double cost =
                    spellings.extend(choices[offset], others) * (LOOKUP_NANOS + chanceOccurrences * candidateNanos);
            // A longer seed at the same cost passes over more near-repeats, which chance does not count.
            if (cost <= bestCost) {
                bestCost = cost;
                bestLength = offset + 1 - start;
            }
        }
        return new Choice(start, bestLength, bestCost);
    }
}
