package io.github.seqtrawl.internal.classic.badletter;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Shifts;
import java.util.function.IntConsumer;

/**
 * Berry-Ravindran: {@link QuickSearch} that shifts by the two letters after the window.
 *
 * <p>O(m + σ²) preprocessing; O(mn) search.
 *
 * <p>Berry and Ravindran, "A fast string matching algorithm and experimental results", Prague Stringology Club
 * Workshop, 1999.
 */
public final class BerryRavindran implements Finder {
    private final byte[] pattern;
    private final int alphabetSize;
    private final int[] shifts;

    public BerryRavindran(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        this.alphabetSize = alphabetSize;
        shifts = Shifts.badPair(pattern, pattern.length, alphabetSize);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int end = pattern.length;
        while (end <= text.length()) {
            if (text.matches(end - pattern.length, pattern, 0, pattern.length)) {
                found.accept(end - pattern.length);
            }
            end += end + 1 < text.length() ? shifts[text.at(end) * alphabetSize + text.at(end + 1)] : 1;
        }
    }
}
