package io.github.seqtrawl.internal.classic.index;

import java.util.Arrays;
import java.util.function.IntUnaryOperator;

/**
 * Suffix sorting by doubling: with the suffixes ranked by their first k letters, the pair of ranks at a start and k
 * letters on ranks them by 2k. It stops when all ranks differ.
 *
 * <p>O(n log n) time at worst and O(n) space.
 *
 * <p>Manber and Myers, "Suffix arrays: a new method for on-line string searches", SIAM Journal on Computing 22, 1993.
 */
public final class PrefixDoubling {
    private PrefixDoubling() {}

    public static SubstringIndex index(byte[] text, int alphabetSize) {
        return new LcpSearch(text, sortSuffixes(text, alphabetSize));
    }

    static int[] sortSuffixes(byte[] text, int alphabetSize) {
        int[] ranks = new int[text.length];
        Arrays.setAll(ranks, start -> text[start]);
        int rankCount = alphabetSize;
        for (int span = 1; ; span *= 2) {
            IntUnaryOperator firstHalf = rankAt(ranks, 0);
            IntUnaryOperator secondHalf = rankAt(ranks, span);
            int[] suffixes =
                    CountingSort.sorted(CountingSort.range(text.length, secondHalf, rankCount), firstHalf, rankCount);
            ranks = new int[text.length];
            rankCount = 1;
            for (int index = 1; index < suffixes.length; index++) {
                int start = suffixes[index];
                int previous = suffixes[index - 1];
                boolean tied = firstHalf.applyAsInt(start) == firstHalf.applyAsInt(previous)
                        && secondHalf.applyAsInt(start) == secondHalf.applyAsInt(previous);
                rankCount += tied ? 0 : 1;
                ranks[start] = rankCount - 1;
            }
            if (rankCount == text.length) {
                return suffixes;
            }
        }
    }

    /** Past the end any rank will do, since a first half that holds the end mark is already unique. */
    private static IntUnaryOperator rankAt(int[] ranks, int offset) {
        return start -> start + offset < ranks.length ? ranks[start + offset] : 0;
    }
}
