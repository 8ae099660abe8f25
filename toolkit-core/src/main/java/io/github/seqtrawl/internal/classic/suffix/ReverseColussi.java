package io.github.seqtrawl.internal.classic.suffix;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Borders;
import io.github.seqtrawl.internal.classic.tables.Buckets;
import io.github.seqtrawl.internal.classic.tables.Overlaps;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Reverse Colussi: compares the last letter, then the offsets that rule out the shortest shifts, then the others from
 * left to right. While the last letter fails, the shift suits both it and the last letter of the window before. After
 * an occurrence, only the next period is compared, which holds periodic patterns to the bound.
 *
 * <p>O(m²) preprocessing at worst and O(m σ) space; at most 2n comparisons.
 *
 * <p>Colussi, "Fastest pattern matching in strings", Journal of Algorithms 16, 1994.
 */
public final class ReverseColussi implements Finder {
    private static final int NONE = -1;

    private final byte[] pattern;
    private final int alphabetSize;
    private final int period;
    /** Indexed by {@code previous shift * alphabetSize + last letter of the window}. */
    private final int[] lastLetterShifts;

    private final int[] mismatchShifts;
    /** The offsets in the order of comparison. */
    private final int[] order;

    private final int[] orderAfterOccurrence;

    public ReverseColussi(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        this.alphabetSize = alphabetSize;
        lastLetterShifts = lastLetterShifts(pattern, alphabetSize);
        mismatchShifts = Borders.periodsAbove(pattern);
        period = mismatchShifts[0];
        int last = pattern.length - 1;
        order = new int[pattern.length];
        order[0] = last;
        boolean[] placed = new boolean[last];
        int[] suffixes = Overlaps.suffixes(pattern);
        int step = 1;
        for (int shift = 1; shift < period; shift++) {
            int witness = last - suffixes[shift];
            if (witness < last && !placed[witness]) {
                placed[witness] = true;
                order[step++] = witness;
                mismatchShifts[witness] = shift;
            }
        }
        for (int offset = 0; offset < last; offset++) {
            if (!placed[offset]) {
                order[step++] = offset;
            }
        }
        orderAfterOccurrence =
                Arrays.stream(order).filter(offset -> offset > last - period).toArray();
    }

    @Override
    public void search(Text text, IntConsumer found) {
        // A shift by the pattern's length assumes nothing about the window before.
        int shift = pattern.length;
        boolean followsOccurrence = false;
        int start = 0;
        while (start <= text.length() - pattern.length) {
            int mismatch = firstMismatch(text, start, followsOccurrence ? orderAfterOccurrence : order);
            if (mismatch == NONE) {
                found.accept(start);
            }
            shift = mismatch == NONE ? period : shift(text, start, mismatch, shift);
            // After an occurrence, the letter that fails differs from the one a period before: no window can hold both.
            int pastBrokenPeriod = followsOccurrence ? mismatch - period + 1 : 0;
            start += Math.max(shift, pastBrokenPeriod);
            shift = pastBrokenPeriod > shift ? pattern.length : shift;
            followsOccurrence = mismatch == NONE;
        }
    }

    private int shift(Text text, int start, int mismatch, int previousShift) {
        return mismatch == pattern.length - 1
                ? lastLetterShifts[previousShift * alphabetSize + text.at(start + mismatch)]
                : mismatchShifts[mismatch];
    }

    private int firstMismatch(Text text, int start, int[] offsets) {
        for (int offset : offsets) {
            if (!text.has(start + offset, pattern[offset])) {
                return offset;
            }
        }
        return NONE;
    }

    private static int[] lastLetterShifts(byte[] pattern, int alphabetSize) {
        int last = pattern.length - 1;
        Buckets offsets = Buckets.ofLetters(Arrays.copyOf(pattern, last), alphabetSize);
        int[] shifts = new int[(pattern.length + 1) * alphabetSize];
        for (int previous = 1; previous <= pattern.length; previous++) {
            for (int letter = 0; letter < alphabetSize; letter++) {
                // The previous shift laid pattern[last - previous] on an equal text letter, which must match again.
                int offset = offsets.first(letter);
                while (offset >= previous && pattern[offset - previous] != pattern[last - previous]) {
                    offset = offsets.next(offset);
                }
                shifts[previous * alphabetSize + letter] = offset == Buckets.END ? pattern.length : last - offset;
            }
        }
        return shifts;
    }
}
