package io.github.seqtrawl.internal.classic.factor;

import io.github.seqtrawl.internal.classic.tables.Buckets;
import io.github.seqtrawl.internal.classic.tables.Transitions;
import java.util.List;

/** The forward half of {@link MultiBackwardDawg}: a trie of the patterns, completed as Aho and Corasick do. */
final class PrefixAutomaton {
    private final Transitions transitions;
    private final Buckets patternsEndingAt;
    private final int[] depths;
    /** For each state, the state of its longest proper suffix that is a whole pattern, or the initial state. */
    private final int[] shorterMatches;

    PrefixAutomaton(List<byte[]> patterns, int alphabetSize) {
        transitions = new Transitions(alphabetSize);
        int[] endStates = patterns.stream()
                .mapToInt(pattern -> transitions.insert(pattern, 0, pattern.length))
                .toArray();
        patternsEndingAt = new Buckets(endStates, transitions.states());
        depths = new int[transitions.states()];
        shorterMatches = new int[transitions.states()];
        completeBreadthFirst(alphabetSize);
    }

    int target(int state, int letter) {
        return transitions.target(state, letter);
    }

    /** Returns the length of the prefix that a state stands for. */
    int depth(int state) {
        return depths[state];
    }

    /** Reports the patterns that end in a state, reached at a text position. */
    void report(int state, int end, MultiBackwardDawg.Found found) {
        for (int suffix = state; suffix != Transitions.INITIAL; suffix = shorterMatches[suffix]) {
            for (int index = patternsEndingAt.first(suffix);
                    index != Buckets.END;
                    index = patternsEndingAt.next(index)) {
                found.accept(index, end - depths[suffix]);
            }
        }
    }

    private void completeBreadthFirst(int alphabetSize) {
        int[] failures = new int[transitions.states()];
        int[] queue = new int[transitions.states()];
        int queued = 1;
        for (int taken = 0; taken < queued; taken++) {
            int state = queue[taken];
            for (int letter = 0; letter < alphabetSize; letter++) {
                int child = target(state, letter);
                int fallback = state == Transitions.INITIAL ? state : target(failures[state], letter);
                if (child == Transitions.NONE) {
                    transitions.setTarget(state, letter, fallback);
                } else {
                    failures[child] = fallback;
                    depths[child] = depths[state] + 1;
                    boolean endsPattern = patternsEndingAt.first(fallback) != Buckets.END;
                    shorterMatches[child] = endsPattern ? fallback : shorterMatches[fallback];
                    queue[queued++] = child;
                }
            }
        }
    }
}
