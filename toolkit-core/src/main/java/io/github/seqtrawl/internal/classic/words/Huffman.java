package io.github.seqtrawl.internal.classic.words;

import io.github.seqtrawl.sequence.KmerCode;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.TreeMap;
import java.util.stream.IntStream;

/**
 * Huffman's code for the k-mers of a sequence: the two rarest are joined into one until one is left, and each join adds
 * a bit to the codes of all below it. No prefix code writes them in fewer bits, and the mean length is less than one bit
 * above their entropy.
 *
 * <p>O(n k) to count, and O(d log d) for d different k-mers.
 *
 * <p>Huffman, "A method for the construction of minimum-redundancy codes", Proceedings of the IRE 40, 1952.
 */
public final class Huffman {
    private static final int LONGEST_KMER = 32;
    private static final int MOST_KMERS = 2_000_000;

    private Huffman() {}

    /** Returns the code for the overlapping k-mers of a sequence. */
    public static KmerCode ofKmers(String sequence, int kmerLength) {
        if (kmerLength < 1 || kmerLength > LONGEST_KMER) {
            throw new IllegalArgumentException(
                    "a k-mer must have 1 to " + LONGEST_KMER + " letters, not " + kmerLength);
        }
        Map<String, Integer> counts = new TreeMap<>(countKmers(sequence, kmerLength));
        int[] weights = counts.values().stream().mapToInt(Integer::intValue).toArray();
        int[] codeLengths = codeLengths(weights);
        Map<String, Integer> lengths = new LinkedHashMap<>();
        long bits = 0;
        for (String kmer : counts.keySet()) {
            int rank = lengths.size();
            lengths.put(kmer, codeLengths[rank]);
            bits += (long) weights[rank] * codeLengths[rank];
        }
        int kmers = sequence.length() - kmerLength + 1;
        return new KmerCode(Collections.unmodifiableMap(lengths), kmers > 0 ? (double) bits / kmers : 0);
    }

    private static Map<String, Integer> countKmers(String sequence, int kmerLength) {
        Map<String, Integer> counts = new HashMap<>();
        for (int start = 0; start <= sequence.length() - kmerLength; start++) {
            counts.merge(sequence.substring(start, start + kmerLength), 1, Integer::sum);
            if (counts.size() > MOST_KMERS) {
                throw new IllegalArgumentException("the sequence has more than the limit of " + MOST_KMERS
                        + " different " + kmerLength + "-mers; take shorter ones");
            }
        }
        return counts;
    }

    /** Returns the depth of each leaf in the tree of joins. Nodes are numbered as they are made, so the root is last. */
    private static int[] codeLengths(int[] leafWeights) {
        int leaves = leafWeights.length;
        int nodes = Math.max(0, 2 * leaves - 1);
        int[] weights = Arrays.copyOf(leafWeights, nodes);
        int[] parents = new int[nodes];
        Queue<Integer> rarestFirst = new PriorityQueue<>(
                Comparator.<Integer>comparingInt(node -> weights[node]).thenComparingInt(node -> node));
        IntStream.range(0, leaves).forEach(rarestFirst::add);
        for (int joined = leaves; joined < nodes; joined++) {
            int rarest = rarestFirst.remove();
            int nextRarest = rarestFirst.remove();
            weights[joined] = weights[rarest] + weights[nextRarest];
            parents[rarest] = joined;
            parents[nextRarest] = joined;
            rarestFirst.add(joined);
        }
        int[] depths = new int[nodes];
        for (int node = nodes - 2; node >= 0; node--) {
            depths[node] = depths[parents[node]] + 1;
        }
        return Arrays.copyOf(depths, leaves);
    }
}
