package io.github.seqtrawl.internal.match;

import io.github.seqtrawl.internal.match.planes.BitPlaneMatcher;
import io.github.seqtrawl.internal.match.seeds.Codes;
import io.github.seqtrawl.internal.match.seeds.SeedPlan;
import java.util.ArrayList;
import java.util.List;

/**
 * Probes that one engine may search together, with the figures that costs are estimated from.
 *
 * @param letters the sum of the probes' lengths
 * @param chanceMatches about how many matches a random text has at each position
 * @param planeNanos the cost of the probes on bit planes, packing aside
 */
record ProbeGroup(List<Probe> probes, SeedPlan.Group shape, long letters, double chanceMatches, double planeNanos) {
    private static final int SAMPLE = 6;
    /** Up to here every length is a group of its own, as one letter more makes a seed four times as telling. */
    private static final int LAST_SINGLE_LENGTH = 12;

    private static final int TIERS = 64;

    /** Sorts probes by how many telling letters they have, the poorest first. */
    static List<ProbeGroup> tiers(Probes probes, Codes codes) {
        List<List<Probe>> tiers = new ArrayList<>();
        for (int tier = 0; tier < 2 * TIERS; tier++) {
            tiers.add(new ArrayList<>());
        }
        for (Probe probe : probes.list()) {
            boolean isPlain = probes.isPlain(probe);
            int telling = isPlain ? probe.length() : codes.tellingLetters(probe.letters());
            tiers.get(2 * tierOf(telling) + (isPlain ? 1 : 0)).add(probe);
        }
        List<ProbeGroup> groups = new ArrayList<>();
        for (int tier = 0; tier < tiers.size(); tier++) {
            if (!tiers.get(tier).isEmpty()) {
                groups.add(of(probes.with(tiers.get(tier)), tier % 2 == 1));
            }
        }
        return groups;
    }

    /** Past the single lengths, a tier spans a quarter of a doubling. */
    private static int tierOf(int length) {
        if (length <= LAST_SINGLE_LENGTH) {
            return length;
        }
        int doublings = Integer.SIZE - 3 - Integer.numberOfLeadingZeros(length);
        return Math.min(TIERS - 1, LAST_SINGLE_LENGTH - 9 + 4 * doublings + (length >>> doublings));
    }

    private static ProbeGroup of(Probes probes, boolean arePlain) {
        int shortest = probes.shortest();
        List<Probe> sample = sample(probes.list());
        SeedPlan.Group shape = arePlain
                ? new SeedPlan.Group(shortest, probes.size(), 0, List.of())
                : new SeedPlan.Group(shortest, 0, probes.size(), sample);
        double planeNanos = new BitPlaneMatcher(probes.with(sample)).nanosForProbes() * probes.size() / sample.size();
        double chanceMatches = 0;
        for (Probe probe : sample) {
            chanceMatches += MatchChance.of(probe, probes) * probes.size() / sample.size();
        }
        return new ProbeGroup(probes.list(), shape, probes.letters(), chanceMatches, planeNanos);
    }

    private static List<Probe> sample(List<Probe> probes) {
        List<Probe> sample = new ArrayList<>();
        int count = Math.min(SAMPLE, probes.size());
        for (int index = 0; index < count; index++) {
            sample.add(probes.get((int) ((long) index * probes.size() / count)));
        }
        return sample;
    }

    ProbeGroup and(ProbeGroup other) {
        List<Probe> both = new ArrayList<>(probes);
        both.addAll(other.probes);
        List<Probe> ambiguous = new ArrayList<>(shape.ambiguousSample());
        ambiguous.addAll(other.shape.ambiguousSample());
        return new ProbeGroup(
                both,
                new SeedPlan.Group(
                        Math.min(shape.shortest(), other.shape.shortest()),
                        shape.plainProbes() + other.shape.plainProbes(),
                        shape.ambiguousProbes() + other.shape.ambiguousProbes(),
                        sample(ambiguous)),
                letters + other.letters,
                chanceMatches + other.chanceMatches,
                planeNanos + other.planeNanos);
    }
}
