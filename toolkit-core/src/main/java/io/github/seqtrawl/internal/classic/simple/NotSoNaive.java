package io.github.seqtrawl.internal.classic.simple;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import java.util.function.IntConsumer;

/**
 * Not So Naive: compares the second letter first. Whether the pattern's first two letters are equal then tells if the
 * next window is hopeless too, and the shift is 2 instead of 1.
 *
 * <p>O(1) preprocessing; O(mn) search.
 *
 * <p>Hancart, "Une analyse en moyenne de l'algorithme de Morris et Pratt et de ses raffinements", 1992.
 */
public final class NotSoNaive implements Finder {
    private final byte[] pattern;
    /** The second offset, or the only one. */
    private final int tried;

    private final int shiftOnMatch;
    private final int shiftOnMismatch;

    public NotSoNaive(byte[] pattern) {
        this.pattern = pattern;
        tried = Math.min(1, pattern.length - 1);
        shiftOnMatch = pattern[0] == pattern[tried] ? 1 : 2;
        shiftOnMismatch = pattern[0] == pattern[tried] ? tried + 1 : 1;
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int start = 0;
        while (start <= text.length() - pattern.length) {
            if (!text.has(start + tried, pattern[tried])) {
                start += shiftOnMismatch;
                continue;
            }
            if (text.matches(start, pattern, tried + 1, pattern.length) && text.matches(start, pattern, 0, tried)) {
                found.accept(start);
            }
            start += shiftOnMatch;
        }
    }
}
