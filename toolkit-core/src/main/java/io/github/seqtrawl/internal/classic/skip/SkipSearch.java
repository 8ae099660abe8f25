package io.github.seqtrawl.internal.classic.skip;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Buckets;
import java.util.function.IntConsumer;

/**
 * Skip Search: every occurrence covers one of the text's every m-th letters. Each such letter names, through the bucket
 * of its offsets in the pattern, the only windows worth comparing.
 *
 * <p>O(m + σ) preprocessing; O(mn) search at worst, O(n) expected.
 *
 * <p>Charras, Lecroq and Pehoushek, "A very fast string matching algorithm for small alphabets and long patterns", CPM,
 * 1998.
 */
public final class SkipSearch implements Finder {
    private final byte[] pattern;
    private final Buckets offsets;

    public SkipSearch(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        offsets = Buckets.ofLetters(pattern, alphabetSize);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int lastStart = text.length() - pattern.length;
        for (int anchor = pattern.length - 1; anchor < text.length(); anchor += pattern.length) {
            for (int offset = offsets.first(text.at(anchor)); offset != Buckets.END; offset = offsets.next(offset)) {
                int start = anchor - offset;
                if (start <= lastStart && text.matches(start, pattern, 0, pattern.length)) {
                    found.accept(start);
                }
            }
        }
    }
}
