package io.github.seqtrawl.internal.classic.index;

import io.github.seqtrawl.internal.classic.tables.Dawg;
import io.github.seqtrawl.internal.classic.tables.Transitions;
import java.util.Arrays;

/**
 * The smallest automaton that accepts the factors of a text. It is the {@link Dawg} without its care for which factors
 * are suffixes: a state merges with its link if the same words can be read on from both. Those of the link include the
 * state's, so it is enough to count them.
 *
 * <p>Factors that share a state may then differ in where they occur. So the tree of the links is kept beside the
 * automaton, and a factor's state and length pick its node there.
 *
 * <p>At most 2n - 2 states and 3n - 4 edges for n > 3, built in O(n σ) time and space.
 *
 * <p>Crochemore, "Transducers and repetitions", Theoretical Computer Science 45, 1986.
 */
public final class FactorAutomaton implements SubstringIndex {
    private final Transitions automaton;
    private final LinkTree tree;
    private final int[] stateOfNode;
    /** For each state, the node of its longest factors. */
    private final int[] deepestNodes;

    /** Takes a text that ends in {@link #END}, and leaves that out: it would tell the suffixes apart again. */
    public FactorAutomaton(byte[] text, int alphabetSize) {
        Dawg dawg = new Dawg(Arrays.copyOf(text, text.length - 1), alphabetSize);
        int[] byLength = CountingSort.range(dawg.states(), dawg::longest, text.length);
        long[] continuations = countContinuations(dawg, byLength, alphabetSize);
        automaton = new Transitions(alphabetSize);
        tree = new LinkTree(dawg, byLength);
        stateOfNode = new int[dawg.states()];
        deepestNodes = new int[dawg.states()];
        for (int rank = 1; rank < byLength.length; rank++) {
            int node = byLength[rank];
            boolean mergesWithLink = continuations[node] == continuations[dawg.link(node)];
            stateOfNode[node] = mergesWithLink ? stateOfNode[dawg.link(node)] : automaton.addState();
            deepestNodes[stateOfNode[node]] = node;
        }
        for (int state = 0; state < automaton.states(); state++) {
            for (int letter = 0; letter < alphabetSize; letter++) {
                automaton.setTarget(state, letter, stateOfNode[dawg.target(deepestNodes[state], letter)]);
            }
        }
    }

    /** Counts for each state the non-empty words that can be read from it. */
    private static long[] countContinuations(Dawg dawg, int[] byLength, int alphabetSize) {
        long[] continuations = new long[dawg.states()];
        for (int rank = byLength.length - 1; rank >= 0; rank--) {
            int state = byLength[rank];
            for (int letter = 0; letter < alphabetSize; letter++) {
                int target = dawg.target(state, letter);
                continuations[state] += target == Transitions.NONE ? 0 : 1 + continuations[target];
            }
        }
        return continuations;
    }

    Transitions automaton() {
        return automaton;
    }

    @Override
    public int count(byte[] pattern) {
        int state = automaton.find(pattern);
        return state == Transitions.NONE ? 0 : tree.occurrences(nodeOf(state, pattern.length));
    }

    @Override
    public int[] starts(byte[] pattern) {
        int state = automaton.find(pattern);
        if (state == Transitions.NONE) {
            return new int[0];
        }
        return tree.ends(nodeOf(state, pattern.length))
                .map(end -> end - pattern.length)
                .toArray();
    }

    @Override
    public int[] matchLengths(byte[] query) {
        int[] lengths = new int[query.length];
        int state = Transitions.INITIAL;
        int end = 0;
        for (int start = 0; start < query.length; start++) {
            end = Math.max(end, start);
            while (end < query.length && automaton.target(state, query[end]) != Transitions.NONE) {
                state = automaton.target(state, query[end++]);
            }
            lengths[start] = end - start;
            state = stateOfNode[nodeOf(state, Math.max(0, lengths[start] - 1))];
        }
        return lengths;
    }

    /** Returns the node of the suffix with this length of a state's longest factor. */
    private int nodeOf(int state, int length) {
        return tree.ancestorHolding(deepestNodes[state], length);
    }
}
