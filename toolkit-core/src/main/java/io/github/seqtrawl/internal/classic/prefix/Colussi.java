package io.github.seqtrawl.internal.classic.prefix;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import java.util.function.IntConsumer;

/**
 * Colussi: first compares, from left to right, only the offsets that can rule out a shift, then the others from right
 * to left (see {@link ColussiOrder}). What matched in either pass is not compared again.
 *
 * <p>O(m) preprocessing; at most 3n/2 comparisons.
 *
 * <p>Colussi, "Correctness and efficiency of pattern matching algorithms", Information and Computation 95, 1991.
 */
public final class Colussi implements Finder {
    private final int length;
    private final ColussiOrder order;

    public Colussi(byte[] pattern) {
        length = pattern.length;
        order = new ColussiOrder(pattern);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int start = 0;
        int step = 0;
        int knownEnd = 0;
        while (start <= text.length() - length) {
            step = order.compare(text, start, step, knownEnd);
            if (step == length) {
                found.accept(start);
            }
            if (order.isPastNoholes(step)) {
                knownEnd = start + length;
            }
            start += order.shift(step);
            step = order.resumeStep(step);
        }
    }
}
