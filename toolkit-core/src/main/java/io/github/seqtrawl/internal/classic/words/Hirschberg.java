package io.github.seqtrawl.internal.classic.words;

import io.github.seqtrawl.internal.classic.tables.Overlaps;
import java.util.Arrays;

/**
 * An optimal global alignment in linear space. The costs of the query's first half against every prefix of the
 * reference, and of its second half against every suffix, show where a best path crosses the middle; each side is then
 * aligned alone.
 *
 * <p>O(mn) time and O(m + n) space.
 *
 * <p>Hirschberg, "A linear space algorithm for computing maximal common subsequences", Communications of the ACM 18,
 * 1975.
 */
public final class Hirschberg {
    private static final int GAP_COST = 1;

    private final int substitutionCost;
    private final StringBuilder steps = new StringBuilder();

    private Hirschberg(int substitutionCost) {
        this.substitutionCost = substitutionCost;
    }

    /** Returns an alignment with the fewest edits: one of {@code = X I D} for each column, as in SAM. */
    public static String fewestEdits(byte[] query, byte[] reference) {
        return new Hirschberg(GAP_COST).stepsFor(query, reference);
    }

    /** Returns an alignment with the most matches, which is the cheapest when a substitution costs two gaps. */
    public static String mostMatches(byte[] query, byte[] reference) {
        return new Hirschberg(2 * GAP_COST).stepsFor(query, reference);
    }

    private String stepsFor(byte[] query, byte[] reference) {
        align(query, reference);
        return steps.toString();
    }

    private void align(byte[] query, byte[] reference) {
        if (query.length == 0 || reference.length == 0) {
            steps.append("I".repeat(query.length)).append("D".repeat(reference.length));
        } else if (Arrays.equals(query, reference)) {
            steps.append("=".repeat(query.length));
        } else if (query.length == 1) {
            alignLetter(query[0], reference);
        } else {
            byte[] head = Arrays.copyOf(query, query.length / 2);
            byte[] tail = Arrays.copyOfRange(query, head.length, query.length);
            int cut = bestCut(head, tail, reference);
            align(head, Arrays.copyOf(reference, cut));
            align(tail, Arrays.copyOfRange(reference, cut, reference.length));
        }
    }

    private void alignLetter(byte letter, byte[] reference) {
        int partner = reference.length - 1;
        while (partner > 0 && reference[partner] != letter) {
            partner--;
        }
        steps.append("D".repeat(partner))
                .append(reference[partner] == letter ? '=' : 'X')
                .append("D".repeat(reference.length - 1 - partner));
    }

    private int bestCut(byte[] head, byte[] tail, byte[] reference) {
        int[] before = costsAgainstPrefixes(head, reference);
        int[] after = costsAgainstPrefixes(Overlaps.reversed(tail), Overlaps.reversed(reference));
        int best = 0;
        for (int cut = 1; cut <= reference.length; cut++) {
            if (before[cut] + after[reference.length - cut] < before[best] + after[reference.length - best]) {
                best = cut;
            }
        }
        return best;
    }

    private int[] costsAgainstPrefixes(byte[] query, byte[] reference) {
        int[] costs = new int[reference.length + 1];
        Arrays.setAll(costs, length -> length * GAP_COST);
        for (byte letter : query) {
            int diagonal = costs[0];
            costs[0] += GAP_COST;
            for (int length = 1; length <= reference.length; length++) {
                int paired = diagonal + (letter == reference[length - 1] ? 0 : substitutionCost);
                diagonal = costs[length];
                costs[length] = Math.min(paired, Math.min(costs[length], costs[length - 1]) + GAP_COST);
            }
        }
        return costs;
    }
}
