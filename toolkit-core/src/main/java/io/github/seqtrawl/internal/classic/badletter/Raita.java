package io.github.seqtrawl.internal.classic.badletter;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Shifts;
import java.util.function.IntConsumer;

/**
 * Raita: {@link Horspool} that compares the last, the first and the middle letter before the others, since neighbouring
 * letters of real text depend on each other.
 *
 * <p>O(m + σ) preprocessing; O(mn) search.
 *
 * <p>Raita, "Tuning the Boyer-Moore-Horspool string searching algorithm", Software: Practice and Experience 22, 1992.
 */
public final class Raita implements Finder {
    private final byte[] pattern;
    private final int[] shifts;

    public Raita(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        shifts = Shifts.badLetter(pattern, pattern.length - 1, alphabetSize);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int last = pattern.length - 1;
        int middle = pattern.length / 2;
        for (int start = 0; start + last < text.length(); start += shifts[text.at(start + last)]) {
            if (text.has(start + last, pattern[last])
                    && text.has(start, pattern[0])
                    && text.has(start + middle, pattern[middle])
                    && text.matches(start, pattern, 1, last)) {
                found.accept(start);
            }
        }
    }
}
