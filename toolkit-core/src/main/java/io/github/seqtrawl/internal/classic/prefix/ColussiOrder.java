package io.github.seqtrawl.internal.classic.prefix;

import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Borders;
import io.github.seqtrawl.internal.classic.tables.Overlaps;

/**
 * The order in which {@link Colussi} and {@link GalilGiancarlo} compare a window, and the shift after each step.
 *
 * <p>A nohole is an offset at which the pattern, shifted by some distance, first disagrees with itself: a match there
 * rules that shift out. Noholes come first, from left to right, then the holes from right to left. Step m stands for an
 * occurrence.
 */
final class ColussiOrder {
    private final byte[] pattern;
    private final int[] offsets;
    private final int[] shifts;
    private final int[] resumeSteps;
    private final int noholes;

    ColussiOrder(byte[] pattern) {
        this.pattern = pattern;
        int length = pattern.length;
        offsets = new int[length];
        shifts = new int[length + 1];
        resumeSteps = new int[length + 1];
        int[] leastShifts = leastShiftsFailingAt(pattern);
        int[] noholesBefore = new int[length + 1];
        int step = 0;
        for (int offset = 0; offset < length; offset++) {
            if (leastShifts[offset] > 0) {
                offsets[step] = offset;
                shifts[step] = leastShifts[offset];
                resumeSteps[step] = noholesBefore[offset - shifts[step]];
                step++;
            }
            noholesBefore[offset + 1] = step;
        }
        noholes = step;
        int[] periodsAbove = Borders.periodsAbove(pattern);
        for (int offset = length - 1; offset >= 0; offset--) {
            if (leastShifts[offset] == 0) {
                offsets[step] = offset;
                shifts[step] = periodsAbove[offset];
                resumeSteps[step] = noholesBefore[length - shifts[step]];
                step++;
            }
        }
        shifts[length] = periodsAbove[0];
        resumeSteps[length] = noholesBefore[length - shifts[length]];
    }

    /** Compares a window from a step on, trusting the text before knownEnd. Returns the step that fails, or m. */
    int compare(Text text, int start, int firstStep, int knownEnd) {
        for (int step = firstStep; step < offsets.length && start + offsets[step] >= knownEnd; step++) {
            if (!text.has(start + offsets[step], pattern[offsets[step]])) {
                return step;
            }
        }
        return offsets.length;
    }

    /** Tells whether all that the shifted window shares with the one that ended at this step is known to match. */
    boolean isPastNoholes(int step) {
        return step >= noholes;
    }

    int shift(int step) {
        return shifts[step];
    }

    /** Returns the first step of the next window; the noholes before it are known to match. */
    int resumeStep(int step) {
        return resumeSteps[step];
    }

    /** Returns for each offset the least shift whose first disagreement lies there, or 0 for a hole. */
    private static int[] leastShiftsFailingAt(byte[] pattern) {
        int[] prefixes = Overlaps.prefixes(pattern);
        int[] leastShifts = new int[pattern.length + 1];
        for (int shift = pattern.length - 1; shift > 0; shift--) {
            leastShifts[shift + prefixes[shift]] = shift;
        }
        return leastShifts;
    }
}
