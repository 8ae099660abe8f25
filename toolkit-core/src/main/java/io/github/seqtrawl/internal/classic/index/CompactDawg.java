package io.github.seqtrawl.internal.classic.index;

import io.github.seqtrawl.internal.classic.tables.Dawg;
import io.github.seqtrawl.internal.classic.tables.Transitions;

/**
 * The compact suffix automaton: the {@link Dawg} with every chain of states that have one way out drawn together into
 * an edge. It equals the suffix tree with its like subtrees merged, and is smaller than either.
 *
 * <p>O(n σ) time and space.
 *
 * <p>Blumer, Blumer, Haussler, McConnell and Ehrenfeucht, "Complete inverted files for efficient text retrieval and
 * analysis", Journal of the ACM 34, 1987.
 */
public final class CompactDawg {
    private final Dawg dawg;
    private final SuffixGraph graph;
    /** For each state, the first state from it on that is kept, and the letters on the way there. */
    private final int[] chainEnds;

    private final int[] chainLengths;
    private final int[] nodes;

    private CompactDawg(byte[] text, int alphabetSize) {
        dawg = new Dawg(text, alphabetSize);
        graph = new SuffixGraph(text, alphabetSize);
        chainEnds = new int[dawg.states()];
        chainLengths = new int[dawg.states()];
        nodes = new int[dawg.states()];
        int[] byLength = CountingSort.range(dawg.states(), dawg::longest, text.length + 1);
        for (int rank = byLength.length - 1; rank >= 0; rank--) {
            compact(byLength[rank]);
        }
        // A suffix of a word that branches also branches, so links stay among the states that are kept.
        for (int state = Transitions.INITIAL + 1; state < dawg.states(); state++) {
            if (chainEnds[state] == state) {
                graph.setLink(nodes[state], nodes[dawg.link(state)]);
            }
        }
    }

    public static SubstringIndex index(byte[] text, int alphabetSize) {
        return new GraphIndex(graph(text, alphabetSize));
    }

    static SuffixGraph graph(byte[] text, int alphabetSize) {
        return new CompactDawg(text, alphabetSize).graph;
    }

    /** Makes a state a node or a part of a chain. Its successors have had their turn. */
    private void compact(int state) {
        int[] successors = new int[graph.alphabetSize()];
        int count = 0;
        for (int letter = 0; letter < graph.alphabetSize(); letter++) {
            if (dawg.target(state, letter) != Transitions.NONE) {
                successors[count++] = dawg.target(state, letter);
            }
        }
        if (count == 1 && state != Transitions.INITIAL) {
            chainEnds[state] = chainEnds[successors[0]];
            chainLengths[state] = chainLengths[successors[0]] + 1;
            return;
        }
        chainEnds[state] = state;
        if (state != Transitions.INITIAL) {
            nodes[state] = count == 0 ? SuffixGraph.SINK : graph.addNode(dawg.longest(state));
        }
        for (int index = 0; index < count; index++) {
            int target = chainEnds[successors[index]];
            int labelEnd = dawg.firstEnd(target);
            graph.addEdge(nodes[state], labelEnd - chainLengths[successors[index]] - 1, labelEnd, nodes[target]);
        }
    }
}
