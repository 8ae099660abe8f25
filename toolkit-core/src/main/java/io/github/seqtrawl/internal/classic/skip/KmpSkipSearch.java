package io.github.seqtrawl.internal.classic.skip;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Borders;
import io.github.seqtrawl.internal.classic.tables.Buckets;
import java.util.function.IntConsumer;

/**
 * KMP Skip Search: {@link SkipSearch} made linear. A window is compared only when both the buckets and the border tables
 * allow it, and only from the wall on, which is the end of the text that has matched so far.
 *
 * <p>O(m + σ) preprocessing; O(n) search, with at most 2n - m comparisons beside n / m look-ups.
 *
 * <p>Charras, Lecroq and Pehoushek, "A very fast string matching algorithm for small alphabets and long patterns", CPM,
 * 1998.
 */
public final class KmpSkipSearch implements Finder {
    private final byte[] pattern;
    private final Buckets offsets;
    private final int[] borders;
    private final int[] strictBorders;

    public KmpSkipSearch(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        offsets = Buckets.ofLetters(pattern, alphabetSize);
        borders = Borders.longest(pattern);
        strictBorders = Borders.strict(pattern);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int wall = 0;
        // The first start that the borders allow: from there to the wall, the text is a prefix of the pattern.
        int allowed = 0;
        for (int anchor = pattern.length - 1; anchor < text.length(); anchor += pattern.length) {
            for (int offset = offsets.first(text.at(anchor)); offset != Buckets.END; offset = offsets.next(offset)) {
                int start = anchor - offset;
                while (allowed < Math.min(start, wall)) {
                    allowed = wall - borders[wall - allowed];
                }
                if (start < allowed || start > text.length() - pattern.length) {
                    continue;
                }
                int matched = text.matchRightward(start, pattern, Math.max(0, wall - start), pattern.length);
                if (matched == pattern.length) {
                    found.accept(start);
                }
                wall = start + matched;
                allowed = wall - strictBorders[matched];
            }
        }
    }
}
