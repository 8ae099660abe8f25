package io.github.seqtrawl.internal.classic.suffix;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.BoyerMooreShifts;
import java.util.function.IntConsumer;

/**
 * Boyer-Moore-Galil: {@link BoyerMoore} that, after an occurrence, compares only the last period of the next window.
 * The rest overlaps the occurrence and is known to match.
 *
 * <p>O(m + σ) preprocessing; O(n) search for every pattern.
 *
 * <p>Galil, "On improving the worst case running time of the Boyer-Moore string matching algorithm", Communications of
 * the ACM 22, 1979.
 */
public final class BoyerMooreGalil implements Finder {
    private final byte[] pattern;
    private final BoyerMooreShifts shifts;

    public BoyerMooreGalil(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        shifts = new BoyerMooreShifts(pattern, alphabetSize);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int knownPrefix = 0;
        int start = 0;
        while (start <= text.length() - pattern.length) {
            int mismatch = text.matchLeftward(start, pattern, knownPrefix, pattern.length);
            if (mismatch < knownPrefix) {
                found.accept(start);
                start += shifts.period();
                knownPrefix = pattern.length - shifts.period();
            } else {
                start += shifts.longest(mismatch, text.at(start + mismatch));
                knownPrefix = 0;
            }
        }
    }
}
