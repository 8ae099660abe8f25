package io.github.seqtrawl.internal.classic.constantspace;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.MaximalSuffix;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Two-Way: cuts the pattern at a critical position, where the local period is the period of the whole. The right part
 * is compared from left to right, and a mismatch shifts past all that was read; then the left part from right to left,
 * and the shift is the period.
 *
 * <p>O(m) preprocessing and constant space; at most 2n - m comparisons.
 *
 * <p>Crochemore and Perrin, "Two-way string-matching", Journal of the ACM 38, 1991.
 */
public final class TwoWay implements Finder {
    private final byte[] pattern;
    private final int cut;
    /** The period, or a lower bound on it when it is more than half the pattern. */
    private final int longShift;

    private final int knownAfterLongShift;

    public TwoWay(byte[] pattern) {
        this.pattern = pattern;
        MaximalSuffix ascending = MaximalSuffix.of(pattern.length, (one, other) -> pattern[one] - pattern[other]);
        MaximalSuffix descending = MaximalSuffix.of(pattern.length, (one, other) -> pattern[other] - pattern[one]);
        MaximalSuffix shorter = ascending.start() > descending.start() ? ascending : descending;
        cut = shorter.start();
        int period = shorter.period();
        boolean isPeriodOfWhole = Arrays.equals(pattern, 0, cut, pattern, period, period + cut);
        longShift = isPeriodOfWhole ? period : Math.max(cut, pattern.length - cut) + 1;
        knownAfterLongShift = isPeriodOfWhole ? pattern.length - period : 0;
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int start = 0;
        int known = 0;
        while (start <= text.length() - pattern.length) {
            int mismatch = text.matchRightward(start, pattern, Math.max(cut, known), pattern.length);
            if (mismatch < pattern.length) {
                start += mismatch - cut + 1;
                known = 0;
            } else {
                if (text.matchLeftward(start, pattern, known, cut) < known) {
                    found.accept(start);
                }
                start += longShift;
                known = knownAfterLongShift;
            }
        }
    }
}
