package io.github.seqtrawl.internal.classic.factor;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Overlaps;
import io.github.seqtrawl.internal.classic.tables.Transitions;
import java.util.function.IntConsumer;

/**
 * Backward Oracle Matching: {@link ReverseFactor} with a factor oracle in place of the suffix automaton. The oracle has
 * only m + 1 states. It accepts a few words that are not factors, which shortens some shifts, but of length m it accepts
 * the pattern alone.
 *
 * <p>O(m σ) preprocessing; O(mn) search at worst, and sublinear on average.
 *
 * <p>Allauzen, Crochemore and Raffinot, "Factor oracle: a new structure for pattern matching", SOFSEM, 1999.
 */
public final class BackwardOracle implements Finder {
    private static final int NO_SUPPLY = -1;

    private final int length;
    private final Transitions oracle;
    private final boolean[] terminal;

    public BackwardOracle(byte[] pattern, int alphabetSize) {
        length = pattern.length;
        oracle = new Transitions(alphabetSize);
        // A state's supply is the state reached by the longest repeated suffix of its prefix.
        int[] supplies = new int[length + 1];
        supplies[Transitions.INITIAL] = NO_SUPPLY;
        for (byte letter : Overlaps.reversed(pattern)) {
            int added = oracle.addState();
            int state = added - 1;
            while (state != NO_SUPPLY && oracle.target(state, letter) == Transitions.NONE) {
                oracle.setTarget(state, letter, added);
                state = supplies[state];
            }
            supplies[added] = state == NO_SUPPLY ? Transitions.INITIAL : oracle.target(state, letter);
        }
        terminal = new boolean[length + 1];
        for (int state = length; state != NO_SUPPLY; state = supplies[state]) {
            terminal[state] = true;
        }
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int shift;
        for (int start = 0; start <= text.length() - length; start += shift) {
            shift = length;
            int state = Transitions.INITIAL;
            for (int offset = length - 1; offset >= 0; offset--) {
                state = oracle.target(state, text.at(start + offset));
                if (state == Transitions.NONE) {
                    break;
                } else if (offset == 0) {
                    found.accept(start);
                } else if (terminal[state]) {
                    shift = offset;
                }
            }
        }
    }
}
