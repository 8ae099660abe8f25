package io.github.seqtrawl.internal.classic.constantspace;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.MaximalSuffix;
import java.util.function.IntBinaryOperator;
import java.util.function.IntConsumer;

/**
 * String matching on ordered alphabets: Morris-Pratt without a table. The right shift is the period of what matched
 * plus the next text letter. The maximal suffix of that word, kept up to date during the search, gives the period when
 * it is short and a good lower bound when it is long.
 *
 * <p>No preprocessing and constant space; at most 6n + 5 comparisons.
 *
 * <p>Crochemore, "String-matching on ordered alphabets", Theoretical Computer Science 92, 1992.
 */
public final class OrderedAlphabet implements Finder {
    private final byte[] pattern;

    public OrderedAlphabet(byte[] pattern) {
        this.pattern = pattern;
    }

    @Override
    public void search(Text text, IntConsumer found) {
        IntBinaryOperator order = text::compare;
        MaximalSuffix suffix = new MaximalSuffix();
        int start = 0;
        int matched = 0;
        while (start <= text.length() - pattern.length) {
            matched = text.matchRightward(start, pattern, matched, pattern.length);
            if (matched == pattern.length) {
                found.accept(start);
            }
            if (start + matched == text.length()) {
                return;
            }
            suffix.extendTo(matched + 1, start, order);
            if (hasPeriodOfSuffix(text, start, suffix)) {
                start += suffix.period();
                matched = Math.max(0, matched - suffix.period());
                suffix.dropPeriod();
            } else {
                int suffixLength = matched + 1 - suffix.start();
                start += Math.max(suffix.start(), Math.min(suffixLength, suffix.wholePeriodsEnd())) + 1;
                matched = 0;
                suffix.reset();
            }
        }
    }

    /** Tells whether the letters before the maximal suffix keep to its period. */
    private static boolean hasPeriodOfSuffix(Text text, int start, MaximalSuffix suffix) {
        if (suffix.start() >= suffix.period()) {
            return false;
        }
        for (int position = start; position < start + suffix.start(); position++) {
            if (text.compare(position, position + suffix.period()) != 0) {
                return false;
            }
        }
        return true;
    }
}
