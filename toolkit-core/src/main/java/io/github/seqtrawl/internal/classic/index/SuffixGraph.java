package io.github.seqtrawl.internal.classic.index;

import io.github.seqtrawl.internal.classic.tables.Transitions;

/**
 * A graph whose paths from the root to the sink spell the suffixes of a text, with a stretch of the text on each edge.
 * A suffix tree is one, with its leaves merged into the sink; so is a compact suffix automaton.
 */
final class SuffixGraph {
    static final int ROOT = Transitions.INITIAL;
    static final int SINK = 1;
    static final int NO_EDGE = Transitions.NONE;

    private final byte[] text;
    private final int alphabetSize;
    /** For each node and first letter, the number of the edge. */
    private final Transitions edges;

    private final int[] depths;
    private final int[] links;
    private final int[] labelStarts;
    private final int[] labelEnds;
    private final int[] targets;
    private int lastEdge = NO_EDGE;

    SuffixGraph(byte[] text, int alphabetSize) {
        this.text = text;
        this.alphabetSize = alphabetSize;
        edges = new Transitions(alphabetSize);
        depths = new int[text.length + 1];
        links = new int[text.length + 1];
        labelStarts = new int[2 * text.length];
        labelEnds = new int[2 * text.length];
        targets = new int[2 * text.length];
        depths[edges.addState()] = text.length;
    }

    byte[] text() {
        return text;
    }

    int alphabetSize() {
        return alphabetSize;
    }

    int nodes() {
        return edges.states();
    }

    /** Returns the length of the longest word that leads to a node. */
    int depth(int node) {
        return depths[node];
    }

    /** Returns the node of the longest suffix of a node's words that leads elsewhere. */
    int link(int node) {
        return links[node];
    }

    int edge(int node, int firstLetter) {
        return edges.target(node, firstLetter);
    }

    int target(int edge) {
        return targets[edge];
    }

    int labelLength(int edge) {
        return labelEnds[edge] - labelStarts[edge];
    }

    int labelLetter(int edge, int offset) {
        return text[labelStarts[edge] + offset];
    }

    int addNode(int depth) {
        int node = edges.addState();
        depths[node] = depth;
        return node;
    }

    void setLink(int node, int link) {
        links[node] = link;
    }

    void addEdge(int source, int labelStart, int labelEnd, int target) {
        int edge = ++lastEdge;
        labelStarts[edge] = labelStart;
        labelEnds[edge] = labelEnd;
        targets[edge] = target;
        edges.setTarget(source, text[labelStart], edge);
    }

    /** Adds an edge that spells the text from a position to its end. */
    void addLeaf(int source, int labelStart) {
        addEdge(source, labelStart, text.length, SINK);
    }

    /** Puts a new node into an edge of a tree, after so many of its letters, and returns it. */
    int split(int source, int edge, int offset) {
        int middle = addNode(depths[source] + offset);
        addEdge(middle, labelStarts[edge] + offset, labelEnds[edge], targets[edge]);
        labelEnds[edge] = labelStarts[edge] + offset;
        targets[edge] = middle;
        return middle;
    }
}
