package io.github.seqtrawl.internal.classic.prefix;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Borders;
import java.util.function.IntConsumer;

/**
 * Galil-Giancarlo: {@link Colussi} with its worst case mended. When all that is known of the window is a run of the
 * pattern's first letter, it follows that run to its end in the text, instead of trying the first nohole at each shift.
 *
 * <p>O(m) preprocessing; at most 4n/3 comparisons.
 *
 * <p>Galil and Giancarlo, "On the exact complexity of string matching: upper bounds", SIAM Journal on Computing 21,
 * 1992.
 */
public final class GalilGiancarlo implements Finder {
    /** Following a run of one known letter would cost 3n/2 comparisons for ACA in ACACACA... */
    private static final int SHORTEST_RUN_FOLLOWED = 2;

    private final byte[] pattern;
    private final ColussiOrder order;
    /** The length of the pattern's first run, which is also its first nohole. */
    private final int run;

    public GalilGiancarlo(byte[] pattern) {
        this.pattern = pattern;
        order = new ColussiOrder(pattern);
        run = Borders.leadingRun(pattern);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int start = 0;
        int step = 0;
        int knownEnd = 0;
        while (start <= text.length() - pattern.length) {
            if (step == 0 && knownEnd - start >= SHORTEST_RUN_FOLLOWED && run < pattern.length) {
                int runEnd = endOfRun(text, knownEnd);
                boolean fits = runEnd - start >= run && runEnd < text.length() && text.has(runEnd, pattern[run]);
                knownEnd = runEnd + 1;
                start = fits ? runEnd - run : knownEnd;
                step = fits ? 1 : 0;
                continue;
            }
            int failed = order.compare(text, start, step, knownEnd);
            if (failed == pattern.length) {
                found.accept(start);
            }
            knownEnd = order.isPastNoholes(failed) ? start + pattern.length : knownEnd;
            start += order.shift(failed);
            step = order.resumeStep(failed);
        }
    }

    private int endOfRun(Text text, int from) {
        int position = from;
        while (position < text.length() && text.has(position, pattern[0])) {
            position++;
        }
        return position;
    }
}
