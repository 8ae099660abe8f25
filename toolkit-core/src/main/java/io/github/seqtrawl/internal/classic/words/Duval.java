package io.github.seqtrawl.internal.classic.words;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Lyndon factors and the least rotation. A Lyndon word precedes all its other rotations, and every word is in one way
 * only a sequence of them that never increases. The scan keeps a prefix made of copies of one Lyndon word: a greater
 * letter makes all of it one such word, and a lesser one closes the whole copies as factors.
 *
 * <p>O(n) time.
 *
 * <p>Duval, "Factorizing words over an ordered alphabet", Journal of Algorithms 4, 1983.
 */
public final class Duval {
    private Duval() {}

    /** Returns the end of each Lyndon factor. */
    public static int[] factorEnds(byte[] word) {
        IntStream.Builder ends = IntStream.builder();
        int start = 0;
        while (start < word.length) {
            int period = 1;
            int end = start + 1;
            for (; end < word.length && word[end] >= word[end - period]; end++) {
                if (word[end] > word[end - period]) {
                    period = end + 1 - start;
                }
            }
            while (start + period <= end) {
                start += period;
                ends.add(start);
            }
        }
        return ends.build().toArray();
    }

    /** Returns the first start of the least rotation. */
    public static int leastRotation(byte[] word) {
        if (word.length == 0) {
            return 0;
        }
        byte[] twice = Arrays.copyOf(word, 2 * word.length);
        System.arraycopy(word, 0, twice, word.length, word.length);
        // The last factor to start in the first copy is the Lyndon word that the least rotation repeats.
        int start = 0;
        for (int end : factorEnds(twice)) {
            if (end >= word.length) {
                return start % (end - start);
            }
            start = end;
        }
        throw new AssertionError("the factors cover the word");
    }
}
