package io.github.seqtrawl.internal.match;

import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.internal.classic.Catalogue;
import io.github.seqtrawl.internal.classic.Classic;
import io.github.seqtrawl.internal.match.planes.BitPlaneMatcher;
import io.github.seqtrawl.internal.match.seeds.Codes;
import io.github.seqtrawl.internal.match.seeds.SeedFilter;
import io.github.seqtrawl.internal.match.seeds.SeedPlan;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Picks the matchers for a set of probes. Probes are grouped by length, neighbouring groups are joined where one pass is
 * cheaper than two, and each group gets the engine with the least estimated cost.
 */
public final class MatcherPlanner {
    /** So few probes are fastest on bit planes, and weighing the other engines would only delay the start. */
    private static final int FEW_PROBES = 4;
    /** From this length on, a classic that skips text beats bit planes. */
    private static final int SHORTEST_TO_SKIP = 256;
    /** Past this length, building its automaton costs more than it gains. */
    private static final int LONGEST_TO_SKIP = 10_000;
    /** What a filter pays for a match, and an automaton does not. */
    private static final double NANOS_TO_VERIFY = 40;

    private final Probes all;
    private final Codes codes;
    private final boolean seedsOnly;
    private final List<Probe> forPlanes = new ArrayList<>();
    private final List<Probe> forAutomaton = new ArrayList<>();
    private final List<Matcher> matchers = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();

    /** The cost of a group on each engine. */
    private record Estimate(ProbeGroup group, double planes, double automaton, SeedPlan seeds) {
        double least() {
            return Math.min(Math.min(planes, automaton), seeds.nanosPerLetter());
        }
    }

    private MatcherPlanner(Probes probes, boolean seedsOnly) {
        this.all = probes;
        this.codes = new Codes(probes.rule().alphabet());
        this.seedsOnly = seedsOnly;
    }

    /** Returns the matcher of the named engine, or without a name the cheapest. */
    public static Matcher plan(Probes probes, @Nullable String algorithm) {
        if (algorithm != null) {
            return new Combined(List.of(named(algorithm, probes)), List.of("it was asked for"));
        }
        if (isOneLongPattern(probes)) {
            Matcher skipping = Catalogue.matcher(Classic.TURBO_REVERSE_FACTOR, probes);
            return new Combined(List.of(skipping), List.of("it skips most of the text for one long exact pattern"));
        }
        Matcher cheapest = probes.size() <= FEW_PROBES
                ? new Combined(List.of(new BitPlaneMatcher(probes)), List.of("it is fastest for few patterns"))
                : new MatcherPlanner(probes, false).build();
        return new PeriodicText(cheapest, probes.longest());
    }

    private static boolean isOneLongPattern(Probes probes) {
        return probes.size() <= 2
                && probes.mismatches() == 0
                && probes.rule().ambiguity() == Ambiguity.STRICT
                && probes.shortest() >= SHORTEST_TO_SKIP
                && probes.longest() <= LONGEST_TO_SKIP
                && probes.list().stream().allMatch(probes::isPlain);
    }

    private static Matcher named(String algorithm, Probes probes) {
        Engine engine = Engine.named(algorithm).orElse(null);
        if (engine == null) {
            return Catalogue.matcher(algorithm, probes)
                    .orElseThrow(() -> new InvalidQueryException(
                            "there is no algorithm '" + algorithm + "'; see 'seqtrawl algorithms'"));
        }
        return switch (engine) {
            case BIT_PLANES -> new BitPlaneMatcher(probes);
            case SEED_FILTER -> new MatcherPlanner(probes, true).build();
            case AHO_CORASICK -> {
                if (probes.mismatches() > 0 || !probes.list().stream().allMatch(probes::isPlain)) {
                    throw new InvalidQueryException(
                            algorithm + " serves neither mismatches nor ambiguous pattern letters");
                }
                yield onAnyText(probes, new AhoCorasick(probes));
            }
            case MYERS -> throw new InvalidQueryException(algorithm + " serves edits, not mismatches");
        };
    }

    private static Matcher onAnyText(Probes probes, Matcher matcher) {
        return probes.rule().ambiguity() == Ambiguity.ANY ? new AmbiguousText(probes, matcher) : matcher;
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

    private void assign(Probes probes, int mostGram) {
        Estimate open = null;
        for (ProbeGroup tier : ProbeGroup.tiers(probes, codes)) {
            Estimate next = estimate(tier, mostGram);
            if (open != null) {
                Estimate joined = estimate(open.group().and(tier), mostGram);
                if (joined.least() <= open.least() + next.least()) {
                    next = joined;
                } else {
                    commit(open);
                }
            }
            open = next;
        }
        if (open != null) {
            commit(open);
        }
    }

    private Estimate estimate(ProbeGroup group, int mostGram) {
        SeedPlan seeds = SeedPlan.best(group.shape(), all.mismatches(), mostGram, codes);
        if (seedsOnly) {
            return new Estimate(group, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, seeds);
        }
        double verifying = group.chanceMatches() * NANOS_TO_VERIFY;
        return new Estimate(
                group,
                BitPlaneMatcher.NANOS_PER_LETTER + group.planeNanos(),
                group.shape().ambiguousProbes() == 0 ? automatonCost(group.letters()) : Double.POSITIVE_INFINITY,
                new SeedPlan(seeds.scheme(), seeds.entriesPerProbe(), seeds.nanosPerLetter() + verifying));
    }

    private double automatonCost(long letters) {
        return all.mismatches() == 0
                ? AhoCorasick.nanosPerLetter(letters, all.rule().alphabet())
                : Double.POSITIVE_INFINITY;
    }

    private void commit(Estimate estimate) {
        List<Probe> probes = estimate.group().probes();
        reasons.add("estimated nanoseconds a letter for " + all.with(probes).describe() + ": "
                + Engine.BIT_PLANES.label() + " " + rounded(estimate.planes()) + ", "
                + Engine.AHO_CORASICK.label() + " " + rounded(estimate.automaton()) + ", "
                + Engine.SEED_FILTER.label() + " " + rounded(estimate.seeds().nanosPerLetter()));
        if (estimate.planes() <= estimate.least()) {
            forPlanes.addAll(probes);
        } else if (estimate.automaton() <= estimate.least()) {
            forAutomaton.addAll(probes);
        } else {
            addSeedFilter(all.with(probes), estimate.seeds());
        }
    }

    private static String rounded(double nanos) {
        return Double.isInfinite(nanos) ? "unfit" : Double.toString(Math.round(nanos * 100) / 100.0);
    }

    private void addSeedFilter(Probes probes, SeedPlan plan) {
        SeedFilter filter = new SeedFilter(probes, plan, codes);
        if (!seedsOnly && all.mismatches() == 0) {
            List<Probe> rest = handOverCrowded(probes, filter.crowdedProbes());
            if (rest.isEmpty()) {
                return;
            }
            filter = rest.size() < probes.size() ? new SeedFilter(probes.with(rest), plan, codes) : filter;
        }
        matchers.add(onAnyText(probes, filter));
        assign(probes.with(filter.outliers()), plan.scheme().gram() - 1);
    }

    /** Probes with a common stretch, such as an adapter, would all be verified wherever it occurs. */
    private List<Probe> handOverCrowded(Probes probes, BitSet crowded) {
        if (crowded.isEmpty()) {
            return probes.list();
        }
        List<Probe> handed = new ArrayList<>();
        List<Probe> rest = new ArrayList<>();
        for (int index = 0; index < probes.size(); index++) {
            Probe probe = probes.list().get(index);
            (crowded.get(index) && probes.isPlain(probe) ? handed : rest).add(probe);
        }
        if (Double.isInfinite(automatonCost(
                all.with(handed).letters() + all.with(forAutomaton).letters()))) {
            return probes.list();
        }
        forAutomaton.addAll(handed);
        reasons.add(handed.size() + " of them share their seeds, which an automaton does not mind");
        return rest;
    }
}
