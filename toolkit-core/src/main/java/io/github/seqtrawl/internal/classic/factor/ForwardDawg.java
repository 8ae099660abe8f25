package io.github.seqtrawl.internal.classic.factor;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Dawg;
import io.github.seqtrawl.internal.classic.tables.Transitions;
import java.util.function.IntConsumer;

/**
 * Forward DAWG matching: runs the pattern's suffix automaton over the text to know, at each position, the longest factor
 * of the pattern that ends there. A factor of length m is an occurrence.
 *
 * <p>O(m σ) preprocessing; the search reads each letter exactly once.
 *
 * <p>Crochemore, "Longest common factor of two words", TAPSOFT, 1987.
 */
public final class ForwardDawg implements Finder {
    private final int length;
    private final Dawg dawg;

    public ForwardDawg(byte[] pattern, int alphabetSize) {
        length = pattern.length;
        dawg = new Dawg(pattern, alphabetSize);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int state = Transitions.INITIAL;
        int factor = 0;
        for (int position = 0; position < text.length(); position++) {
            int letter = text.at(position);
            while (state != Transitions.INITIAL && dawg.target(state, letter) == Transitions.NONE) {
                state = dawg.link(state);
                factor = dawg.longest(state);
            }
            if (dawg.target(state, letter) != Transitions.NONE) {
                state = dawg.target(state, letter);
                if (++factor == length) {
                    found.accept(position + 1 - length);
                }
            }
        }
    }
}
