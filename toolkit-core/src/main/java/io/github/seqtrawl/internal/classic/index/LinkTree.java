package io.github.seqtrawl.internal.classic.index;

import io.github.seqtrawl.internal.classic.tables.Dawg;
import io.github.seqtrawl.internal.classic.tables.Transitions;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The states of a {@link Dawg} as a tree, each below its link. A node's factors end where the prefixes of the text in
 * its subtree do, and those ends are laid out so that each subtree's are together.
 */
final class LinkTree {
    private static final int ROOT = Transitions.INITIAL;

    private final int[] parents;
    private final int[] longest;
    private final int[] occurrences;
    private final int[] firstSlots;
    private final int[] ends;

    /** Takes the states in the order of their longest factors, which puts parents first. */
    LinkTree(Dawg dawg, int[] byLength) {
        parents = IntStream.range(0, dawg.states()).map(dawg::link).toArray();
        longest = IntStream.range(0, dawg.states()).map(dawg::longest).toArray();
        occurrences = new int[dawg.states()];
        for (int rank = byLength.length - 1; rank > 0; rank--) {
            int node = byLength[rank];
            occurrences[node] += holdsPrefix(dawg, node) ? 1 : 0;
            occurrences[parents[node]] += occurrences[node];
        }
        firstSlots = new int[dawg.states()];
        ends = new int[occurrences[ROOT]];
        int[] freeSlots = new int[dawg.states()];
        for (int rank = 1; rank < byLength.length; rank++) {
            int node = byLength[rank];
            firstSlots[node] = freeSlots[parents[node]];
            freeSlots[parents[node]] += occurrences[node];
            freeSlots[node] = firstSlots[node];
            if (holdsPrefix(dawg, node)) {
                ends[freeSlots[node]++] = longest[node];
            }
        }
    }

    private static boolean holdsPrefix(Dawg dawg, int state) {
        return dawg.firstEnd(state) == dawg.longest(state);
    }

    /** Returns the node, from one upwards, that holds a factor of this length. */
    int ancestorHolding(int node, int length) {
        int ancestor = node;
        while (ancestor != ROOT && longest[parents[ancestor]] >= length) {
            ancestor = parents[ancestor];
        }
        return ancestor;
    }

    int occurrences(int node) {
        return occurrences[node];
    }

    /** Returns the position after each occurrence of a node's factors, in any order. */
    IntStream ends(int node) {
        return Arrays.stream(ends, firstSlots[node], firstSlots[node] + occurrences[node]);
    }
}
