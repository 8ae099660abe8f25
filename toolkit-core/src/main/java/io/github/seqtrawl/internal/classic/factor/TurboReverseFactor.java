package io.github.seqtrawl.internal.classic.factor;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Borders;
import io.github.seqtrawl.internal.classic.tables.Dawg;
import io.github.seqtrawl.internal.classic.tables.Overlaps;
import io.github.seqtrawl.internal.classic.tables.Transitions;
import java.util.function.IntConsumer;

/**
 * Turbo Reverse Factor: {@link ReverseFactor} that remembers the prefix with which the window begins. On reaching it,
 * the prefix's period shows that at most half of it need be read again.
 *
 * <p>O(m σ) preprocessing; reads at most 2n letters, and O(n log(m) / m) on average.
 *
 * <p>Crochemore, Czumaj, Gąsieniec, Jarominek, Lecroq, Plandowski and Rytter, "Speeding up two string-matching
 * algorithms", Algorithmica 12, 1994.
 */
public final class TurboReverseFactor implements Finder {
    private final int length;
    private final Dawg reversed;
    private final int[] borders;

    public TurboReverseFactor(byte[] pattern, int alphabetSize) {
        length = pattern.length;
        reversed = new Dawg(Overlaps.reversed(pattern), alphabetSize);
        borders = Borders.longest(pattern);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int shift = length;
        for (int start = 0; start <= text.length() - length; start += shift) {
            shift = attempt(text, start, length - shift, found);
        }
    }

    /** Examines a window that begins with a known prefix of the pattern, and returns the shift. */
    private int attempt(Text text, int start, int known, IntConsumer found) {
        int border = Math.max(0, borders[known]);
        int period = known - border;
        int stop = known - Math.min(period, border);
        int state = Transitions.INITIAL;
        int shift = length;
        for (int offset = length - 1; offset >= stop; offset--) {
            state = reversed.target(state, text.at(start + offset));
            if (state == Transitions.NONE) {
                return shift;
            }
            if (offset == known && displacement(state, offset) == 0) {
                found.accept(start);
                return length - borders[length];
            }
            if (reversed.isTerminal(state)) {
                shift = offset;
            }
        }
        // A whole period of a periodic prefix recurs only in step with it, so the letters before it match as well.
        return period <= border ? displacement(state, stop) : shift;
    }

    /** Returns how far from the pattern's end the letters read, from this offset on, last occur in it. */
    private int displacement(int state, int offset) {
        return reversed.firstEnd(state) - (length - offset);
    }
}
