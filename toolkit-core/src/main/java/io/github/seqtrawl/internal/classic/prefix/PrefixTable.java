package io.github.seqtrawl.internal.classic.prefix;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Overlaps;
import java.util.function.IntConsumer;

/**
 * Matching by the prefix table, also called the Z algorithm: finds at each text position the longest prefix of the
 * pattern that starts there. Inside the match that reaches furthest, the pattern's own table gives the answer.
 *
 * <p>O(m) preprocessing; at most 2n - m comparisons.
 *
 * <p>Main and Lorentz, "An O(n log n) algorithm for finding all repetitions in a string", Journal of Algorithms 5, 1984.
 */
public final class PrefixTable implements Finder {
    private final byte[] pattern;
    private final int[] prefixes;

    public PrefixTable(byte[] pattern) {
        this.pattern = pattern;
        prefixes = Overlaps.prefixes(pattern);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int boxStart = 0;
        int boxEnd = 0;
        for (int start = 0; start <= text.length() - pattern.length; start++) {
            int known = Math.max(0, boxEnd - start);
            if (known > 0 && prefixes[start - boxStart] < known) {
                continue;
            }
            int matched = text.matchRightward(start, pattern, known, pattern.length);
            if (matched == pattern.length) {
                found.accept(start);
            }
            boxStart = start;
            boxEnd = start + matched;
        }
    }
}
