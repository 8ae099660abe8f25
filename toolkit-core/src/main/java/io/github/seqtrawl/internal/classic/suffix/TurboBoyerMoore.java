package io.github.seqtrawl.internal.classic.suffix;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.BoyerMooreShifts;
import java.util.function.IntConsumer;

/**
 * Turbo-BM: {@link BoyerMoore} that remembers the suffix matched in the last window. It jumps over those letters, and
 * when it now matches less than it remembers, it may shift by the difference: the turbo shift.
 *
 * <p>O(m + σ) preprocessing; at most 2n comparisons.
 *
 * <p>Crochemore, Czumaj, Gąsieniec, Jarominek, Lecroq, Plandowski and Rytter, "Speeding up two string-matching
 * algorithms", Algorithmica 12, 1994.
 */
public final class TurboBoyerMoore implements Finder {
    private final byte[] pattern;
    private final BoyerMooreShifts shifts;

    public TurboBoyerMoore(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        shifts = new BoyerMooreShifts(pattern, alphabetSize);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int length = pattern.length;
        int shift = length;
        int remembered = 0;
        for (int start = 0; start <= text.length() - length; start += shift) {
            int memoryEnd = length - shift;
            int mismatch = text.matchLeftward(start, pattern, Math.max(0, memoryEnd), length);
            if (mismatch < memoryEnd) {
                mismatch = text.matchLeftward(start, pattern, 0, memoryEnd - remembered);
            }
            if (mismatch < 0) {
                found.accept(start);
                shift = shifts.period();
                remembered = length - shift;
                continue;
            }
            int matched = length - 1 - mismatch;
            shift = Math.max(remembered - matched, shifts.longest(mismatch, text.at(start + mismatch)));
            if (shift == shifts.goodSuffix(mismatch)) {
                remembered = Math.min(length - shift, matched);
            } else {
                // Once the good-suffix shift is ruled out, no other shift within the matched suffix can succeed.
                shift = Math.max(shift, matched + 1);
                remembered = 0;
            }
        }
    }
}
