package io.github.seqtrawl.internal.classic.index;

import io.github.seqtrawl.internal.classic.tables.Transitions;

/**
 * Weiner's suffix tree construction, one suffix at a time from the shortest. Each node knows the letters that precede
 * its word somewhere in the text so far, and the nodes that such longer words lead to. A new suffix is a letter before
 * the last one, so climbing from the last leaf to a node that this letter precedes shows where the new leaf hangs.
 *
 * <p>O(n σ) time and space. A leaf hangs at most two nodes deeper than the climb for it ended, so all climbs together
 * pass at most 2n edges.
 *
 * <p>Weiner, "Linear pattern matching algorithms", 14th Symposium on Switching and Automata Theory, 1973.
 */
public final class Weiner {
    private final byte[] text;
    private final SuffixGraph tree;
    private final int[] parents;
    /** For each node, a bit for each letter that precedes its word. */
    private final int[] precedingLetters;
    /** For each node and letter, the node of the word with that letter in front: the suffix links, reversed. */
    private final Transitions extensions;

    private long edgesClimbed;

    Weiner(byte[] text, int alphabetSize) {
        this.text = text;
        tree = new SuffixGraph(text, alphabetSize);
        parents = new int[text.length + 1];
        precedingLetters = new int[text.length + 1];
        extensions = new Transitions(alphabetSize);
        // A row for the sink keeps the two tables' numbers in step.
        extensions.addState();
        int head = SuffixGraph.ROOT;
        for (int suffix = text.length - 1; suffix >= 0; suffix--) {
            head = headOf(suffix, head);
            tree.addLeaf(head, suffix + tree.depth(head));
        }
    }

    public static SubstringIndex index(byte[] text, int alphabetSize) {
        return new GraphIndex(new Weiner(text, alphabetSize).tree);
    }

    SuffixGraph tree() {
        return tree;
    }

    long edgesClimbed() {
        return edgesClimbed;
    }

    /** Returns the node of the longest prefix that a suffix shares with a shorter one. */
    private int headOf(int suffix, int lastHead) {
        int letter = text[suffix];
        int preceded = lastHead;
        while ((precedingLetters[preceded] & (1 << letter)) == 0) {
            precedingLetters[preceded] |= 1 << letter;
            if (preceded == SuffixGraph.ROOT) {
                return SuffixGraph.ROOT;
            }
            preceded = climb(preceded);
        }
        int extended = preceded;
        while (extended != SuffixGraph.ROOT && extensions.target(extended, letter) == Transitions.NONE) {
            extended = climb(extended);
        }
        // No extension reads as the root, which is where the suffix then starts from.
        int above = extensions.target(extended, letter);
        int headDepth = tree.depth(preceded) + 1;
        if (tree.depth(above) == headDepth) {
            return above;
        }
        int head = splitBelow(above, suffix, headDepth);
        extensions.setTarget(preceded, letter, head);
        tree.setLink(head, preceded);
        return head;
    }

    private int climb(int node) {
        edgesClimbed++;
        return parents[node];
    }

    /** Makes a node at a depth on the edge by which a suffix leaves another node. */
    private int splitBelow(int above, int suffix, int depth) {
        int edge = tree.edge(above, text[suffix + tree.depth(above)]);
        int below = tree.target(edge);
        int depthBelow = tree.depth(above) + tree.labelLength(edge);
        int middle = tree.split(above, edge, depth - tree.depth(above));
        extensions.addState();
        parents[middle] = above;
        if (below == SuffixGraph.SINK) {
            precedingLetters[middle] = 1 << text[text.length - depthBelow - 1];
        } else {
            precedingLetters[middle] = precedingLetters[below];
            parents[below] = middle;
        }
        return middle;
    }
}
