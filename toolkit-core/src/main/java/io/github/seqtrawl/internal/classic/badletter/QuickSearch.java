package io.github.seqtrawl.internal.classic.badletter;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Shifts;
import java.util.function.IntConsumer;

/**
 * Quick Search: shifts by the letter just after the window, which the next window must cover in any case.
 *
 * <p>O(m + σ) preprocessing; O(mn) search.
 *
 * <p>Sunday, "A very fast substring search algorithm", Communications of the ACM 33, 1990.
 */
public final class QuickSearch implements Finder {
    private final byte[] pattern;
    private final int[] shifts;

    public QuickSearch(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        shifts = Shifts.badLetter(pattern, pattern.length, alphabetSize);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int lastStart = text.length() - pattern.length;
        int start = 0;
        while (start <= lastStart) {
            if (text.matches(start, pattern, 0, pattern.length)) {
                found.accept(start);
            }
            start += start < lastStart ? shifts[text.at(start + pattern.length)] : 1;
        }
    }
}
