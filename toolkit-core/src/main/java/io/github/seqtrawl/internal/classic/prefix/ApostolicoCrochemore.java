package io.github.seqtrawl.internal.classic.prefix;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Borders;
import java.util.function.IntConsumer;

/**
 * Apostolico-Crochemore: {@link KnuthMorrisPratt} that leaves the pattern's first run of equal letters for last. That
 * run is compared only when all the rest has matched.
 *
 * <p>O(m) preprocessing; at most 3n/2 comparisons.
 *
 * <p>Apostolico and Crochemore, "Optimal canonization of all substrings of a string", Information and Computation 95,
 * 1991.
 */
public final class ApostolicoCrochemore implements Finder {
    private final byte[] pattern;
    private final int[] borders;
    /** The letters left for last; none if the pattern is a single run. */
    private final int head;

    public ApostolicoCrochemore(byte[] pattern) {
        this.pattern = pattern;
        borders = Borders.strict(pattern);
        head = Borders.leadingRun(pattern) % pattern.length;
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int start = 0;
        // Offsets [0, headMatched) and [head, offset) of the window are known to match.
        int headMatched = 0;
        int offset = head;
        while (start <= text.length() - pattern.length) {
            offset = text.matchRightward(start, pattern, offset, pattern.length);
            if (offset == pattern.length && text.matches(start, pattern, headMatched, head)) {
                found.accept(start);
            }
            int border = borders[offset];
            start += offset - border;
            headMatched = Math.max(0, offset == head ? headMatched - 1 : Math.min(border, head));
            offset = Math.max(border, head);
        }
    }
}
