package io.github.seqtrawl.internal.classic.constantspace;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import java.util.function.IntConsumer;

/**
 * Galil-Seiferas: cuts a short head off the pattern so that the tail has at most one prefix period, a primitive word
 * with which it begins four times over. That one period is then all that is needed of the Morris-Pratt table: any other
 * shift is more than a quarter of what matched. The head is compared where the tail occurs.
 *
 * <p>O(m) preprocessing and constant space; at most 5n comparisons.
 *
 * <p>Galil and Seiferas, "Time-space-optimal string matching", Journal of Computer and System Sciences 26, 1983.
 */
public final class GalilSeiferas implements Finder {
    private static final int REPEATS = 4;

    private final byte[] pattern;
    private final int cut;
    private final PrefixPeriod period;

    /** A prefix period of the tail, which holds for its first {@code reach} letters. */
    private record PrefixPeriod(int length, int reach) {
        static final PrefixPeriod NONE = new PrefixPeriod(0, -1);

        boolean exists() {
            return length > 0;
        }

        int shift(int matched) {
            return matched == reach ? length : matched / REPEATS + 1;
        }

        int matchedAfterShift(int matched) {
            return matched == reach ? matched - length : 0;
        }
    }

    public GalilSeiferas(byte[] pattern) {
        this.pattern = pattern;
        int head = 0;
        PrefixPeriod first = prefixPeriodAfter(PrefixPeriod.NONE, pattern, head);
        while (first.exists()) {
            PrefixPeriod second = prefixPeriodAfter(first, pattern, head);
            if (!second.exists()) {
                break;
            }
            while (first.exists() && first.length() < second.length()) {
                // Drop copies until too few are left to make a prefix period.
                head += (first.reach() / first.length() - REPEATS + 1) * first.length();
                first = prefixPeriodAfter(PrefixPeriod.NONE, pattern, head);
            }
        }
        cut = head;
        period = first;
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int start = 0;
        int matched = 0;
        while (start <= text.length() - pattern.length) {
            matched = text.matchRightward(start, pattern, cut + matched, pattern.length) - cut;
            if (cut + matched == pattern.length && text.matches(start, pattern, 0, cut)) {
                found.accept(start);
            }
            start += period.shift(matched);
            matched = period.matchedAfterShift(matched);
        }
    }

    /** Finds the next longer prefix period of the tail, by searching for the tail in itself. */
    private static PrefixPeriod prefixPeriodAfter(PrefixPeriod shorter, byte[] pattern, int head) {
        int tail = pattern.length - head;
        int shift = shorter.exists() ? shorter.reach() - shorter.length() + 1 : 1;
        int matched = 0;
        while (shift <= tail / REPEATS) {
            while (shift + matched < tail && pattern[head + matched] == pattern[head + shift + matched]) {
                matched++;
            }
            if (shift + matched >= REPEATS * shift) {
                return new PrefixPeriod(shift, shift + matched);
            }
            shift += shorter.shift(matched);
            matched = shorter.matchedAfterShift(matched);
        }
        return PrefixPeriod.NONE;
    }
}
