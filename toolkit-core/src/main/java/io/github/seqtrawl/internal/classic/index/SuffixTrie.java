package io.github.seqtrawl.internal.classic.index;

import io.github.seqtrawl.internal.classic.tables.Transitions;
import java.util.HashMap;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The suffix trie: every suffix spelled out from the root, a letter to an edge, so that each different substring has a
 * node. The suffix tree is this trie with its chains drawn together.
 *
 * <p>Up to n (n + 1) / 2 nodes beside the root, in O(n² σ) time and space.
 *
 * <p>Fredkin, "Trie memory", Communications of the ACM 3, 1960.
 */
public final class SuffixTrie implements SubstringIndex {
    /** A protein of this length already takes 50 MB. */
    private static final int MAX_LENGTH = 1_000;

    private final Transitions trie;
    private final int alphabetSize;
    private final Map<Integer, Integer> suffixOfLeaf = new HashMap<>();
    private final int[] leavesBelow;

    /** Takes a text that ends in {@link #END}. */
    public SuffixTrie(byte[] text, int alphabetSize) {
        if (text.length - 1 > MAX_LENGTH) {
            throw new IllegalArgumentException((text.length - 1) + " letters are more than a suffix trie's limit of "
                    + MAX_LENGTH + "; a suffix tree gives the same answers");
        }
        this.alphabetSize = alphabetSize;
        trie = new Transitions(alphabetSize);
        for (int suffix = 0; suffix < text.length; suffix++) {
            suffixOfLeaf.put(trie.insert(text, suffix, text.length), suffix);
        }
        leavesBelow = new int[trie.states()];
        for (int suffix = 0; suffix < text.length; suffix++) {
            int node = Transitions.INITIAL;
            for (int position = suffix; position < text.length; position++) {
                node = trie.target(node, text[position]);
                leavesBelow[node]++;
            }
        }
    }

    int nodes() {
        return trie.states();
    }

    @Override
    public int count(byte[] pattern) {
        int node = trie.find(pattern);
        return node == Transitions.NONE ? 0 : leavesBelow[node];
    }

    @Override
    public int[] starts(byte[] pattern) {
        IntStream.Builder starts = IntStream.builder();
        addLeaves(trie.find(pattern), starts);
        return starts.build().toArray();
    }

    @Override
    public int[] matchLengths(byte[] query) {
        int[] lengths = new int[query.length];
        for (int start = 0; start < query.length; start++) {
            int node = trie.target(Transitions.INITIAL, query[start]);
            int end = start;
            while (node != Transitions.NONE && ++end < query.length) {
                node = trie.target(node, query[end]);
            }
            lengths[start] = end - start;
        }
        return lengths;
    }

    private void addLeaves(int node, IntStream.Builder starts) {
        if (node == Transitions.NONE) {
            return;
        }
        Integer suffix = suffixOfLeaf.get(node);
        if (suffix != null) {
            starts.add(suffix);
        }
        for (int letter = 0; letter < alphabetSize; letter++) {
            addLeaves(trie.target(node, letter), starts);
        }
    }
}
