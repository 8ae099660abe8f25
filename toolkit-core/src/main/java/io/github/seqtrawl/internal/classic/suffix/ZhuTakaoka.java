package io.github.seqtrawl.internal.classic.suffix;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Shifts;
import java.util.function.IntConsumer;

/**
 * Zhu-Takaoka: {@link BoyerMoore} whose bad-letter shift looks at the last two letters of the window, which gives long
 * shifts on a small alphabet too.
 *
 * <p>O(m + σ²) preprocessing; O(mn) search.
 *
 * <p>Zhu and Takaoka, "On improving the average case of the Boyer-Moore string matching algorithm", Journal of
 * Information Processing 10, 1987.
 */
public final class ZhuTakaoka implements Finder {
    private final byte[] pattern;
    private final int alphabetSize;
    private final int[] goodSuffix;
    private final int[] badPair;

    public ZhuTakaoka(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        this.alphabetSize = alphabetSize;
        goodSuffix = Shifts.goodSuffix(pattern);
        badPair = Shifts.badPair(pattern, pattern.length - 2, alphabetSize);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int last = pattern.length - 1;
        int start = 0;
        while (start + last < text.length()) {
            int mismatch = text.matchLeftward(start, pattern, 0, pattern.length);
            if (mismatch < 0) {
                found.accept(start);
            }
            int shift = goodSuffix[Math.max(0, mismatch)];
            if (last > 0) {
                shift = Math.max(shift, badPair[text.at(start + last - 1) * alphabetSize + text.at(start + last)]);
            }
            start += shift;
        }
    }
}
