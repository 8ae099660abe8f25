package io.github.seqtrawl.internal.classic.suffix;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.BoyerMooreShifts;
import java.util.function.IntConsumer;

/**
 * Boyer-Moore: compares the window from right to left, then takes the longer of two shifts: one realigns the suffix
 * that matched, the other the text letter that did not.
 *
 * <p>O(m + σ) preprocessing; O(mn) search, but at most 3n comparisons for a pattern that is not periodic.
 *
 * <p>Boyer and Moore, "A fast string searching algorithm", Communications of the ACM 20, 1977.
 */
public final class BoyerMoore implements Finder {
    private final byte[] pattern;
    private final BoyerMooreShifts shifts;

    public BoyerMoore(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        shifts = new BoyerMooreShifts(pattern, alphabetSize);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int start = 0;
        while (start <= text.length() - pattern.length) {
            int mismatch = text.matchLeftward(start, pattern, 0, pattern.length);
            if (mismatch < 0) {
                found.accept(start);
                start += shifts.period();
            } else {
                start += shifts.longest(mismatch, text.at(start + mismatch));
            }
        }
    }
}
