package io.github.seqtrawl.internal.classic.prefix;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Borders;
import java.util.function.IntConsumer;

/**
 * Simon: the {@link Automaton} without the edges that lead to the initial state. At most 2m edges remain, whatever the
 * alphabet. They need no labels, since every edge into a state carries the last letter of that state's prefix.
 *
 * <p>O(m) preprocessing and space; at most 2n - 1 comparisons, min(1 + log2 m, σ) of them on one letter.
 *
 * <p>Simon, "String matching algorithms and automata", First American Workshop on String Processing, 1993.
 */
public final class Simon implements Finder {
    private final byte[] pattern;
    /** The edges of state s are {@code targets[firstEdges[s], firstEdges[s + 1])}, the highest target first. */
    private final int[] firstEdges;

    private final int[] targets;
    private final int afterOccurrence;

    public Simon(byte[] pattern) {
        this.pattern = pattern;
        firstEdges = new int[pattern.length + 1];
        targets = new int[2 * pattern.length];
        int[] borders = Borders.longest(pattern);
        afterOccurrence = borders[pattern.length];
        int edges = 0;
        for (int state = 0; state < pattern.length; state++) {
            targets[edges++] = state + 1;
            if (state > 0) {
                for (int edge = firstEdges[borders[state]]; edge < firstEdges[borders[state] + 1]; edge++) {
                    if (label(edge) != pattern[state]) {
                        targets[edges++] = targets[edge];
                    }
                }
            }
            firstEdges[state + 1] = edges;
        }
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int state = 0;
        for (int position = 0; position < text.length(); position++) {
            state = follow(state, text, position);
            if (state == pattern.length) {
                found.accept(position + 1 - state);
                state = afterOccurrence;
            }
        }
    }

    private int follow(int state, Text text, int position) {
        for (int edge = firstEdges[state]; edge < firstEdges[state + 1]; edge++) {
            if (text.has(position, label(edge))) {
                return targets[edge];
            }
        }
        return 0;
    }

    private int label(int edge) {
        return pattern[targets[edge] - 1];
    }
}
