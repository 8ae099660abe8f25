package io.github.seqtrawl.internal.edit;

import io.github.seqtrawl.internal.alphabet.Letters;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The letters {@code [from, to)} of a probe, as a seed. Every hit holds one of its probe's pieces unchanged.
 *
 * <p>k edits cannot touch all of k + 1 pieces. More is true of pieces taken two by two: either the odd one out is
 * unchanged, or some two have at most one edit between them. So a piece that is found must have its twin beside it,
 * within one edit, and that check turns away most chance matches after a few letters.
 *
 * <p>G. Navarro and R. Baeza-Yates, "Very fast and simple approximate string matching", Information Processing Letters
 * 72, 1999.
 *
 * @param twin the length of its twin: positive if that follows it, negative if it precedes it, and 0 without one
 */
public record Piece(int from, int to, int twin) {
    /** The odd piece has no twin to vouch for it, so it takes a larger share of the probe. */
    private static final double ODD_SHARE = 1.3;
    /** What it costs to find a piece and look at its twin, in letters read by Myers' algorithm. */
    private static final double LETTERS_PER_MATCH = 8;
    /** About how many strings lie within one edit of a given one, for each of its letters and each plain letter. */
    private static final double NEIGHBOURS = 2;

    /** Returns the pieces of a probe that match least often by chance. */
    public static List<Piece> of(EditProbe probe) {
        double[] information = information(probe);
        List<Piece> best = split(probe, information);
        for (Piece flank : List.of(new Piece(0, probe.coreFrom(), 0), new Piece(probe.coreTo(), probe.length(), 0))) {
            if (flank.to > flank.from && cost(List.of(flank), probe, information) < cost(best, probe, information)) {
                best = List.of(flank);
            }
        }
        return best;
    }

    /** Estimates the work that these pieces cause on random text, as a part of the work without a filter. */
    static double cost(List<Piece> pieces, EditProbe probe) {
        return cost(pieces, probe, information(probe));
    }

    private static double cost(List<Piece> pieces, EditProbe probe, double[] information) {
        int plainLetters = Letters.plainLetters(probe.rule().alphabet()).length();
        double cost = 0;
        for (Piece piece : pieces) {
            double passes = 1;
            if (piece.twin != 0) {
                int near = piece.twin > 0 ? piece.to : piece.from;
                double twinChance = Math.exp(-Math.abs(information[near + piece.twin] - information[near]));
                passes = Math.min(1, NEIGHBOURS * plainLetters * Math.abs(piece.twin) * twinChance);
            }
            double chance = Math.exp(information[piece.from] - information[piece.to]);
            cost += chance * (LETTERS_PER_MATCH + passes * (probe.span() + 2 * probe.edits()));
        }
        return cost;
    }

    /** Returns, for each prefix, the negated logarithm of the chance that it matches random text. */
    private static double[] information(EditProbe probe) {
        double plainLetters = Letters.plainLetters(probe.rule().alphabet()).length();
        double ofPlainLetter = Math.log(plainLetters);
        double[] sums = new double[probe.length() + 1];
        for (int offset = 0; offset < probe.length(); offset++) {
            int allowed = Integer.bitCount(
                    Letters.setOf(probe.probe().letters()[offset], probe.rule().alphabet()));
            sums[offset + 1] = sums[offset] + (allowed == 1 ? ofPlainLetter : Math.log(plainLetters / allowed));
        }
        return sums;
    }

    private static List<Piece> split(EditProbe probe, double[] information) {
        int count = probe.edits() + 1;
        double share = information[probe.length()] / (count % 2 == 0 ? count : count - 1 + ODD_SHARE);
        int[] cuts = new int[count + 1];
        cuts[count] = probe.length();
        for (int index = 1; index < count; index++) {
            int cut = cuts[index - 1] + 1;
            while (cut < probe.length() - (count - index)
                    && information[cut] + information[cut + 1] < 2 * index * share) {
                cut++;
            }
            cuts[index] = cut;
        }
        List<Piece> pieces = new ArrayList<>(count);
        for (int index = 0; index < count; index++) {
            int twin = 0;
            if (index % 2 == 1) {
                twin = cuts[index - 1] - cuts[index];
            } else if (index + 1 < count) {
                twin = cuts[index + 2] - cuts[index + 1];
            }
            pieces.add(new Piece(cuts[index], cuts[index + 1], twin));
        }
        return pieces;
    }

    public byte[] letters(EditProbe probe) {
        return Arrays.copyOfRange(probe.probe().letters(), from, to);
    }

    /** Tells whether a match of this piece at a start in {@code text[0, length)} is worth verifying. */
    public boolean hasTwin(EditProbe probe, byte[] text, int length, int start) {
        int step = twin < 0 ? -1 : 1;
        int letters = Math.abs(twin);
        int offset = twin < 0 ? from : to;
        int position = start + (offset - from);
        if ((twin < 0 ? position : length - position) <= letters) {
            return true;
        }
        int run = probe.matchingRun(offset, text, position, step, letters);
        int rest = letters - run - 1;
        offset += step * run;
        position += step * run;
        return rest <= 0
                || probe.matchingRun(offset + step, text, position + step, step, rest) == rest
                || probe.matchingRun(offset + step, text, position, step, rest) == rest
                || probe.matchingRun(offset, text, position + step, step, rest + 1) > rest;
    }
}
