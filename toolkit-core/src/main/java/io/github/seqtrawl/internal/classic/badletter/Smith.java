package io.github.seqtrawl.internal.classic.badletter;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Shifts;
import java.util.function.IntConsumer;

/**
 * Smith: takes the longer of the shifts of {@link Horspool} and {@link QuickSearch}.
 *
 * <p>O(m + σ) preprocessing; O(mn) search.
 *
 * <p>Smith, "Experiments with a very fast substring search algorithm", Software: Practice and Experience 21, 1991.
 */
public final class Smith implements Finder {
    private final byte[] pattern;
    private final int[] byLastLetter;
    private final int[] byNextLetter;

    public Smith(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        byLastLetter = Shifts.badLetter(pattern, pattern.length - 1, alphabetSize);
        byNextLetter = Shifts.badLetter(pattern, pattern.length, alphabetSize);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int end = pattern.length;
        while (end <= text.length()) {
            if (text.matches(end - pattern.length, pattern, 0, pattern.length)) {
                found.accept(end - pattern.length);
            }
            end += end < text.length() ? Math.max(byLastLetter[text.at(end - 1)], byNextLetter[text.at(end)]) : 1;
        }
    }
}
