package io.github.seqtrawl.internal.classic.badletter;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Shifts;
import java.util.function.IntConsumer;

/**
 * Horspool: Boyer-Moore with one rule only, the shift that realigns the window's last letter.
 *
 * <p>O(m + σ) preprocessing; O(mn) search. Shifts rarely pass σ, so it suits protein better than DNA.
 *
 * <p>Horspool, "Practical fast searching in strings", Software: Practice and Experience 10, 1980.
 */
public final class Horspool implements Finder {
    private final byte[] pattern;
    private final int[] shifts;

    public Horspool(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        shifts = Shifts.badLetter(pattern, pattern.length - 1, alphabetSize);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int last = pattern.length - 1;
        for (int start = 0; start + last < text.length(); start += shifts[text.at(start + last)]) {
            if (text.has(start + last, pattern[last]) && text.matches(start, pattern, 0, last)) {
                found.accept(start);
            }
        }
    }
}
