package io.github.seqtrawl.internal.match.planner;

import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.internal.classic.Catalogue;
import io.github.seqtrawl.internal.classic.Classic;
import io.github.seqtrawl.internal.match.AhoCorasick;
import io.github.seqtrawl.internal.match.Engine;
import io.github.seqtrawl.internal.match.Matcher;
import io.github.seqtrawl.internal.match.PatternSet;
import io.github.seqtrawl.internal.match.StrandPattern;
import io.github.seqtrawl.internal.match.planes.BitPlaneMatcher;
import io.github.seqtrawl.internal.match.seeds.SeedCodes;
import io.github.seqtrawl.internal.match.seeds.SeedFilter;
import io.github.seqtrawl.internal.match.seeds.SeedPlan;
import io.github.seqtrawl.internal.match.seeds.WordSampler;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the matchers for a set of patterns. Patterns are grouped by length, neighbouring groups are joined where one pass is
 * cheaper than two, and each group gets the engine with the least estimated cost.
 */
public final class MatcherPlanner {
    /** For so few patterns the choice is plain, and weighing all engines would only delay the start. */
    private static final int FEW_PATTERNS = 4;
    /** From this length on, a classic that skips text beats bit planes. */
    private static final int SHORTEST_TO_SKIP = 256;
    /** Past this length, building its automaton costs more than it gains. */
    private static final int LONGEST_TO_SKIP = 10_000;
    /** What a filter pays for a match, and an automaton does not. */
    private static final double NANOS_TO_VERIFY = 40;

    private final PatternSet all;
    private final SeedCodes codes;
    private final boolean seedsOnly;
    private final List<StrandPattern> forPlanes = new ArrayList<>();
    private final List<StrandPattern> forAutomaton = new ArrayList<>();
    private final List<Matcher> matchers = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();

    /** The cost of a group on each engine. */
    private record Estimate(PatternGroup group, double planes, double automaton, SeedPlan seeds) {
        double least() {
            return Math.min(Math.min(planes, automaton), seeds.nanosPerLetter());
        }
    }

    private MatcherPlanner(PatternSet patterns, boolean seedsOnly) {
        this.all = patterns;
        this.codes = new SeedCodes(patterns.rule().alphabet());
        this.seedsOnly = seedsOnly;
    }

    /** Returns the matcher of the named engine, or without a name the cheapest. */
    public static Matcher plan(PatternSet patterns, @Nullable String algorithm) {
        if (algorithm != null) {
            return new Combined(List.of(named(algorithm, patterns)), List.of("it was asked for"));
        }
        if (isOneLongPattern(patterns)) {
            Matcher skipping = Catalogue.matcher(Classic.TURBO_REVERSE_FACTOR, patterns);
            return new Combined(List.of(skipping), List.of("it skips most of the text for one long exact pattern"));
        }
        Matcher cheapest = patterns.size() <= FEW_PATTERNS
                ? new Combined(List.of(forFew(patterns)), List.of("it is fastest for few patterns"))
                : new MatcherPlanner(patterns, false).build();
        return new PeriodicText(cheapest, patterns.longest());
    }

    /** Returns about what the cheapest matchers would take for each letter of text, without building them. */
    public static double nanosPerLetter(PatternSet patterns) {
        double nanos = 0;
        for (Estimate estimate : new MatcherPlanner(patterns, false).group(patterns, Integer.MAX_VALUE)) {
            nanos += estimate.least();
        }
        return nanos;
    }

    private static Matcher forFew(PatternSet patterns) {
        return WordSampler.serves(patterns) ? new WordSampler(patterns) : new BitPlaneMatcher(patterns);
    }

    private static boolean isOneLongPattern(PatternSet patterns) {
        return patterns.size() <= 2
                && patterns.mismatches() == 0
                && patterns.rule().ambiguity() == Ambiguity.STRICT
                && patterns.shortest() >= SHORTEST_TO_SKIP
                && patterns.longest() <= LONGEST_TO_SKIP
                && patterns.list().stream().allMatch(patterns::isPlain);
    }

    private static Matcher named(String algorithm, PatternSet patterns) {
        Engine engine = Engine.named(algorithm).orElse(null);
        if (engine == null) {
            return Catalogue.matcher(algorithm, patterns)
                    .orElseThrow(() -> new InvalidQueryException(
                            "there is no algorithm '" + algorithm + "'; see 'seqtrawl algorithms'"));
        }
        return switch (engine) {
            case BIT_PLANES -> new BitPlaneMatcher(patterns);
            case SEED_FILTER -> new MatcherPlanner(patterns, true).build();
            case AHO_CORASICK -> {
                if (patterns.mismatches() > 0 || !patterns.list().stream().allMatch(patterns::isPlain)) {
                    throw new InvalidQueryException(
                            algorithm + " serves neither mismatches nor ambiguous pattern letters");
                }
                yield onAnyText(patterns, new AhoCorasick(patterns));
            }
            case MYERS -> throw new InvalidQueryException(algorithm + " serves edits, not mismatches");
        };
    }

    private static Matcher onAnyText(PatternSet patterns, Matcher matcher) {
        return patterns.rule().ambiguity() == Ambiguity.ANY ? new AmbiguousText(patterns, matcher) : matcher;
    }

    private Matcher build() {
        assign(all, Integer.MAX_VALUE);
        if (!forAutomaton.isEmpty()) {
            matchers.add(onAnyText(all.with(forAutomaton), new AhoCorasick(all.with(forAutomaton))));
        }
        if (!forPlanes.isEmpty()) {
            matchers.add(new BitPlaneMatcher(all.with(forPlanes)));
        }
        return new Combined(matchers, seedsOnly ? List.of() : reasons);
    }

    private void assign(PatternSet patterns, int mostGram) {
        for (Estimate estimate : group(patterns, mostGram)) {
            commit(estimate);
        }
    }

    private List<Estimate> group(PatternSet patterns, int mostGram) {
        List<Estimate> groups = new ArrayList<>();
        Estimate open = null;
        for (PatternGroup tier : PatternGroup.tiers(patterns, codes)) {
            Estimate next = estimate(tier, mostGram);
            if (open != null) {
                Estimate joined = estimate(open.group().and(tier), mostGram);
                if (joined.least() <= open.least() + next.least()) {
                    next = joined;
                } else {
                    groups.add(open);
                }
            }
            open = next;
        }
        if (open != null) {
            groups.add(open);
        }
        return groups;
    }

    private Estimate estimate(PatternGroup group, int mostGram) {
        SeedPlan seeds = SeedPlan.best(group.shape(), all.mismatches(), mostGram, codes);
        if (seedsOnly) {
            return new Estimate(group, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, seeds);
        }
        double verifying = group.chanceMatches() * NANOS_TO_VERIFY;
        return new Estimate(
                group,
                BitPlaneMatcher.NANOS_PER_LETTER + group.planeNanos(),
                group.shape().ambiguousPatterns() == 0 ? automatonCost(group.letters()) : Double.POSITIVE_INFINITY,
                new SeedPlan(seeds.scheme(), seeds.entriesPerPattern(), seeds.nanosPerLetter() + verifying));
    }

    private double automatonCost(long letters) {
        return all.mismatches() == 0
                ? AhoCorasick.nanosPerLetter(letters, all.rule().alphabet())
                : Double.POSITIVE_INFINITY;
    }

    private void commit(Estimate estimate) {
        List<StrandPattern> patterns = estimate.group().patterns();
        reasons.add("estimated nanoseconds a letter for " + all.with(patterns).describe() + ": "
                + Engine.BIT_PLANES.label() + " " + rounded(estimate.planes()) + ", "
                + Engine.AHO_CORASICK.label() + " " + rounded(estimate.automaton()) + ", "
                + Engine.SEED_FILTER.label() + " " + rounded(estimate.seeds().nanosPerLetter()));
        if (estimate.planes() <= estimate.least()) {
            forPlanes.addAll(patterns);
        } else if (estimate.automaton() <= estimate.least()) {
            forAutomaton.addAll(patterns);
        } else {
            addSeedFilter(all.with(patterns), estimate.seeds());
        }
    }

    private static String rounded(double nanos) {
        return Double.isInfinite(nanos) ? "unfit" : Double.toString(Math.round(nanos * 100) / 100.0);
    }

    private void addSeedFilter(PatternSet patterns, SeedPlan plan) {
        SeedFilter filter = new SeedFilter(patterns, plan, codes);
        if (!seedsOnly && all.mismatches() == 0) {
            List<StrandPattern> rest = handOverCrowded(patterns, filter.crowdedPatterns());
            if (rest.isEmpty()) {
                return;
            }
            filter = rest.size() < patterns.size() ? new SeedFilter(patterns.with(rest), plan, codes) : filter;
        }
        matchers.add(onAnyText(patterns, filter));
        assign(patterns.with(filter.outliers()), plan.scheme().gram() - 1);
    }

    /** Patterns with a common stretch, such as an adapter, would all be verified wherever it occurs. */
    private List<StrandPattern> handOverCrowded(PatternSet patterns, BitSet crowded) {
        if (crowded.isEmpty()) {
            return patterns.list();
        }
        List<StrandPattern> handed = new ArrayList<>();
        List<StrandPattern> rest = new ArrayList<>();
        for (int index = 0; index < patterns.size(); index++) {
            StrandPattern pattern = patterns.list().get(index);
            (crowded.get(index) && patterns.isPlain(pattern) ? handed : rest).add(pattern);
        }
        if (Double.isInfinite(automatonCost(
                all.with(handed).letters() + all.with(forAutomaton).letters()))) {
            return patterns.list();
        }
        forAutomaton.addAll(handed);
        reasons.add(handed.size() + " of them share their seeds, which an automaton does not mind");
        return rest;
    }
}
