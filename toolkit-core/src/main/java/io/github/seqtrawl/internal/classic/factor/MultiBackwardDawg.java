package io.github.seqtrawl.internal.classic.factor;

import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Dawg;
import io.github.seqtrawl.internal.classic.tables.Overlaps;
import io.github.seqtrawl.internal.classic.tables.Transitions;
import java.util.List;

/**
 * Multi-pattern backward DAWG matching: jumps to the first position at which a pattern could end and reads backwards
 * while the letters are a factor of some pattern. An Aho-Corasick automaton then reads forwards from where that stopped,
 * and goes on until the prefix it holds is short enough for another jump.
 *
 * <p>O(M σ) preprocessing for M letters of patterns in all; reads at most 2n letters, and far fewer when the shortest
 * pattern is long.
 *
 * <p>Crochemore, Czumaj, Gąsieniec, Lecroq, Plandowski and Rytter, "Fast practical multi-pattern matching", Information
 * Processing Letters 71, 1999.
 */
public final class MultiBackwardDawg {
    private final PrefixAutomaton prefixes;
    private final Dawg reversedFactors;
    private final int shortest;

    /** Receives the occurrences. */
    @FunctionalInterface
    public interface Found {
        void accept(int patternIndex, int start);
    }

    public MultiBackwardDawg(List<byte[]> patterns, int alphabetSize) {
        prefixes = new PrefixAutomaton(patterns, alphabetSize);
        reversedFactors = new Dawg(Overlaps.reversed(joined(patterns, alphabetSize)), alphabetSize + 1);
        shortest = patterns.stream().mapToInt(pattern -> pattern.length).min().orElseThrow();
    }

    /** Reports every occurrence of every pattern once, in the order of their ends. */
    public void search(Text text, Found found) {
        int state = Transitions.INITIAL;
        int read = 0;
        int end = shortest;
        while (read < end && end <= text.length()) {
            int factorStart = startOfFactor(text, read, end);
            if (factorStart > read) {
                state = Transitions.INITIAL;
                read = factorStart;
            }
            while (read < end || (read < text.length() && 2 * prefixes.depth(state) >= shortest)) {
                state = prefixes.target(state, text.at(read++));
                if (prefixes.depth(state) >= shortest) {
                    prefixes.report(state, read, found);
                }
            }
            end = read - prefixes.depth(state) + shortest;
        }
    }

    /** Returns where the longest suffix of {@code text[from, end)} starts that is a factor of a pattern. */
    private int startOfFactor(Text text, int from, int end) {
        int state = Transitions.INITIAL;
        for (int start = end; start > from; start--) {
            state = reversedFactors.target(state, text.at(start - 1));
            if (state == Transitions.NONE) {
                return start;
            }
        }
        return from;
    }

    /** Joins the patterns with a letter that no text holds. */
    private static byte[] joined(List<byte[]> patterns, int separator) {
        long total = patterns.stream().mapToLong(pattern -> pattern.length + 1L).sum();
        byte[] joined = new byte[Math.toIntExact(total)];
        int filled = 0;
        for (byte[] pattern : patterns) {
            System.arraycopy(pattern, 0, joined, filled, pattern.length);
            filled += pattern.length;
            joined[filled++] = (byte) separator;
        }
        return joined;
    }
}
