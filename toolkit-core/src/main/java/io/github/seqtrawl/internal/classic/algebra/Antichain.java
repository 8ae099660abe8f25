package io.github.seqtrawl.internal.classic.algebra;

import java.nio.IntBuffer;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.function.IntConsumer;

/**
 * The sets of states from which a word is sought that a motif does not match. A word that fails from a set fails from
 * its subsets too, so a set need not be followed if a subset was reached as early. Without that, a few gaps like
 * x(2,10) make millions of sets.
 *
 * <p>De Wulf, Doyen, Henzinger and Raskin, "Antichains: a new algorithm for checking universality of finite automata",
 * Computer Aided Verification, 2006.
 */
final class Antichain {
    /** Each sorted set, and the letters after which it was reached. */
    private final Map<IntBuffer, Integer> lengths = new LinkedHashMap<>();

    private final IntConsumer stepCounter;

    Antichain(IntConsumer stepCounter) {
        this.stepCounter = stepCounter;
    }

    /** Takes sets in the order of their lengths. */
    void add(IntBuffer states, int length) {
        lengths.put(states, length);
    }

    /** Drops a set if a subset was reached after no more letters, and tells whether it did. */
    boolean dropIfOutdone(IntBuffer states, int length) {
        boolean isOutdone = lengths.entrySet().stream()
                .takeWhile(rival -> rival.getValue() <= length)
                .anyMatch(rival -> isProperSubset(rival.getKey().array(), states.array()));
        if (isOutdone) {
            lengths.remove(states);
        }
        return isOutdone;
    }

    private boolean isProperSubset(int[] part, int[] whole) {
        boolean isSmaller = part.length < whole.length;
        int found = 0;
        while (isSmaller && found < part.length && Arrays.binarySearch(whole, part[found]) >= 0) {
            found++;
        }
        stepCounter.accept(1 + found);
        return isSmaller && found == part.length;
    }
}
