package io.github.seqtrawl.internal.classic.skip;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Buckets;
import io.github.seqtrawl.internal.classic.tables.Transitions;
import java.util.function.IntConsumer;

/**
 * Alpha Skip Search: {@link SkipSearch} with a bucket for each factor of length log m to the base σ, found through a
 * trie. A bucket then holds about one offset however small the alphabet is.
 *
 * <p>O(m log m + m σ) preprocessing; O(mn) search at worst, O(n log(m) / m) expected.
 *
 * <p>Charras, Lecroq and Pehoushek, "A very fast string matching algorithm for small alphabets and long patterns", CPM,
 * 1998.
 */
public final class AlphaSkipSearch implements Finder {
    private final byte[] pattern;
    private final int factorLength;
    private final Transitions trie;
    private final Buckets offsets;

    public AlphaSkipSearch(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        int patternLetters = alphabetSize - 1;
        int logarithm = 1;
        for (long factors = patternLetters; factors < pattern.length; factors *= patternLetters) {
            logarithm++;
        }
        factorLength = logarithm;
        trie = new Transitions(alphabetSize);
        int[] leaves = new int[pattern.length - factorLength + 1];
        for (int offset = 0; offset < leaves.length; offset++) {
            leaves[offset] = trie.insert(pattern, offset, offset + factorLength);
        }
        offsets = new Buckets(leaves, trie.states());
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int stride = pattern.length - factorLength + 1;
        for (int anchor = stride - 1; anchor + factorLength <= text.length(); anchor += stride) {
            for (int offset = firstOffset(text, anchor); offset != Buckets.END; offset = offsets.next(offset)) {
                int start = anchor - offset;
                if (start + pattern.length <= text.length() && text.matches(start, pattern, 0, pattern.length)) {
                    found.accept(start);
                }
            }
        }
    }

    private int firstOffset(Text text, int anchor) {
        int node = Transitions.INITIAL;
        for (int position = anchor; position < anchor + factorLength; position++) {
            node = trie.target(node, text.at(position));
            if (node == Transitions.NONE) {
                return Buckets.END;
            }
        }
        return offsets.first(node);
    }
}
