package io.github.seqtrawl.internal.classic.index;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;
import java.util.stream.IntStream;

/** Answers queries from a finished {@link SuffixGraph}. Each path from a pattern's place to the sink is an occurrence. */
final class GraphIndex implements SubstringIndex {
    private final SuffixGraph graph;
    private final int[] pathsToSink;

    /** A node, and the letters on the way to it from the start of an occurrence. */
    private record Visit(int node, int letters) {}

    GraphIndex(SuffixGraph graph) {
        this.graph = graph;
        pathsToSink = new int[graph.nodes()];
        pathsToSink[SuffixGraph.SINK] = 1;
        int[] byDepth = CountingSort.range(graph.nodes(), graph::depth, graph.text().length + 1);
        for (int rank = byDepth.length - 1; rank >= 0; rank--) {
            int node = byDepth[rank];
            for (int letter = 0; letter < graph.alphabetSize(); letter++) {
                int edge = graph.edge(node, letter);
                pathsToSink[node] += edge == SuffixGraph.NO_EDGE ? 0 : pathsToSink[graph.target(edge)];
            }
        }
    }

    @Override
    public int count(byte[] pattern) {
        return find(pattern).map(visit -> pathsToSink[visit.node()]).orElse(0);
    }

    @Override
    public int[] starts(byte[] pattern) {
        IntStream.Builder starts = IntStream.builder();
        Deque<Visit> pending = new ArrayDeque<>();
        find(pattern).ifPresent(pending::push);
        while (!pending.isEmpty()) {
            Visit visit = pending.pop();
            if (visit.node() == SuffixGraph.SINK) {
                starts.add(graph.text().length - visit.letters());
            }
            for (int letter = 0; letter < graph.alphabetSize(); letter++) {
                int edge = graph.edge(visit.node(), letter);
                if (edge != SuffixGraph.NO_EDGE) {
                    pending.push(new Visit(graph.target(edge), visit.letters() + graph.labelLength(edge)));
                }
            }
        }
        return starts.build().toArray();
    }

    @Override
    public int[] matchLengths(byte[] query) {
        int[] lengths = new int[query.length];
        Locus locus = new Locus(graph, query);
        int start = 0;
        while (start < query.length) {
            locus.extendFully();
            int end = locus.end();
            locus.shorten();
            // The starts that were dropped together lead to one place, so they all stop at the same letter.
            for (; start < locus.start(); start++) {
                lengths[start] = end - start;
            }
        }
        return lengths;
    }

    private Optional<Visit> find(byte[] pattern) {
        Locus locus = new Locus(graph, pattern);
        locus.extendFully();
        return locus.end() == pattern.length
                ? Optional.of(new Visit(locus.nodeBelow(), pattern.length + locus.distanceToNodeBelow()))
                : Optional.empty();
    }
}
