package io.github.seqtrawl.internal.classic.simple;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import java.util.function.IntConsumer;

/**
 * Karp-Rabin: keeps a hash of the window that is updated in constant time as it slides, and compares letters only where
 * the hash is the pattern's. The hash is a polynomial modulo 2^64.
 *
 * <p>O(m) preprocessing; O(n + m) expected and O(mn) worst-case search.
 *
 * <p>Karp and Rabin, "Efficient randomized pattern-matching algorithms", IBM Journal of Research and Development 31,
 * 1987.
 */
public final class KarpRabin implements Finder {
    /** Odd, so that no letter's weight ever becomes zero. */
    private static final long BASE = 0x9E3779B97F4A7C15L;

    private final byte[] pattern;
    private final long patternHash;
    private final long leavingWeight;

    public KarpRabin(byte[] pattern) {
        this.pattern = pattern;
        long hash = 0;
        long weight = 1;
        for (byte letter : pattern) {
            hash = hash * BASE + letter;
            weight *= BASE;
        }
        patternHash = hash;
        leavingWeight = weight;
    }

    @Override
    public void search(Text text, IntConsumer found) {
        long hash = 0;
        for (int position = 0; position < text.length(); position++) {
            int start = position + 1 - pattern.length;
            int leaving = start > 0 ? text.at(start - 1) : 0;
            hash = hash * BASE + (text.at(position) - leaving * leavingWeight);
            if (hash == patternHash && start >= 0 && text.matches(start, pattern, 0, pattern.length)) {
                found.accept(start);
            }
        }
    }
}
