package io.github.seqtrawl.internal.classic.factor;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Dawg;
import io.github.seqtrawl.internal.classic.tables.Overlaps;
import io.github.seqtrawl.internal.classic.tables.Transitions;
import java.util.function.IntConsumer;

/**
 * Reverse Factor, or backward DAWG matching: reads the window from right to left for as long as the letters are a factor
 * of the pattern, then shifts to the longest prefix of the pattern that it saw.
 *
 * <p>O(m σ) preprocessing; O(mn) search at worst, and the optimal O(n log(m) / m) on average.
 *
 * <p>Lecroq, "A variation on the Boyer-Moore algorithm", Theoretical Computer Science 92, 1992.
 */
public final class ReverseFactor implements Finder {
    private final int length;
    private final Dawg reversed;

    public ReverseFactor(byte[] pattern, int alphabetSize) {
        length = pattern.length;
        reversed = new Dawg(Overlaps.reversed(pattern), alphabetSize);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int start = 0;
        while (start <= text.length() - length) {
            int shift = length;
            int offset = length - 1;
            int state = reversed.target(Transitions.INITIAL, text.at(start + offset));
            while (state != Transitions.NONE && offset > 0) {
                if (reversed.isTerminal(state)) {
                    shift = offset;
                }
                state = reversed.target(state, text.at(start + --offset));
            }
            if (state != Transitions.NONE) {
                found.accept(start);
            }
            start += shift;
        }
    }
}
