package io.github.seqtrawl.internal.classic.index;

/** A window that slides over a word, and the place in a {@link SuffixGraph} to which its letters lead. */
final class Locus {
    private final SuffixGraph graph;
    private final byte[] word;
    private int start;
    private int end;
    /** The last node on the way. */
    private int node = SuffixGraph.ROOT;
    /** How many letters of the window lie beyond that node; fewer than their edge has. */
    private int beyond;

    Locus(SuffixGraph graph, byte[] word) {
        this.graph = graph;
        this.word = word;
    }

    int start() {
        return start;
    }

    int end() {
        return end;
    }

    boolean isAtNode() {
        return beyond == 0;
    }

    /** Returns the node here, or else the one at the end of this edge. */
    int nodeBelow() {
        return isAtNode() ? node : graph.target(edge());
    }

    /** Returns the letters between here and {@link #nodeBelow}. */
    int distanceToNodeBelow() {
        return isAtNode() ? 0 : graph.labelLength(edge()) - beyond;
    }

    /** Returns the node here, which is first made if the place is inside an edge of a tree. */
    int makeNode() {
        return isAtNode() ? node : graph.split(node, edge(), beyond);
    }

    /** Takes in the word's next letter if the graph goes on with it, and tells whether it did. */
    boolean extend() {
        if (end == word.length || edge() == SuffixGraph.NO_EDGE || graph.labelLetter(edge(), beyond) != word[end]) {
            return false;
        }
        end++;
        beyond++;
        descend();
        return true;
    }

    /** Takes in letters for as long as the graph goes on with them. */
    void extendFully() {
        boolean extended = true;
        while (extended) {
            extended = extend();
        }
    }

    /**
     * Drops letters from the front until the window leads to another place; in a tree that is one letter. An empty
     * window moves on by one.
     */
    void shorten() {
        if (start == end) {
            start = ++end;
            return;
        }
        if (node == SuffixGraph.ROOT) {
            beyond--;
        } else {
            node = graph.link(node);
        }
        start = end - beyond - graph.depth(node);
        descend();
    }

    /** Passes whole edges by their lengths alone, since the letters are known to be there. */
    private void descend() {
        while (beyond > 0 && graph.labelLength(edge()) <= beyond) {
            int edge = edge();
            node = graph.target(edge);
            beyond -= graph.labelLength(edge);
        }
    }

    private int edge() {
        return graph.edge(node, word[end - beyond]);
    }
}
