package io.github.seqtrawl.internal.classic.witness;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Borders;
import io.github.seqtrawl.internal.classic.tables.Overlaps;
import java.util.Arrays;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Matching by a deterministic sample: at most log2 m offsets, chosen so that a window which matches at all of them rules
 * out its neighbours. In each block of m / 2 starts only the first and the last such window can be an occurrence. A
 * periodic pattern is found as a chain of its core, the prefix one letter short of two periods.
 *
 * <p>O(m) preprocessing; O(n log m) search, which needs only the sample.
 *
 * <p>Vishkin, "Deterministic sampling: a new technique for fast pattern matching", SIAM Journal on Computing 20, 1991.
 */
public final class Sampling implements Finder {
    private final byte[] pattern;
    private final int period;
    private final int core;
    private final int block;
    private final int[] sample;

    public Sampling(byte[] pattern) {
        this.pattern = pattern;
        period = Borders.period(pattern);
        core = Math.min(pattern.length, 2 * period - 1);
        block = Math.max(1, core / 2);
        sample = sample(Arrays.copyOf(pattern, core), block);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        Chain chain = new Chain(text, found);
        int starts = text.length() - core + 1;
        for (int blockStart = 0; blockStart < starts; blockStart += block) {
            int first = blockStart;
            int last = Math.min(blockStart + block, starts) - 1;
            while (first <= last && !matchesSample(text, first)) {
                first++;
            }
            while (last > first && !matchesSample(text, last)) {
                last--;
            }
            if (first <= last && text.matches(first, pattern, 0, core)) {
                chain.add(first);
            } else if (first < last && text.matches(last, pattern, 0, core)) {
                chain.add(last);
            }
        }
    }

    private boolean matchesSample(Text text, int start) {
        for (int offset : sample) {
            if (!text.has(start + offset, pattern[offset])) {
                return false;
            }
        }
        return true;
    }

    /**
     * Stacks copies of the core, each shifted by one more, and keeps halving them: in a column where the first and the
     * last copy differ, only the copies with the rarer of those two letters stay. The columns, as offsets in the one
     * copy that is left, are the sample.
     */
    private static int[] sample(byte[] core, int copies) {
        int[] witnesses = Overlaps.prefixes(core);
        int[] shifts = IntStream.range(0, copies).toArray();
        IntStream.Builder columns = IntStream.builder();
        while (shifts.length > 1) {
            int first = shifts[0];
            int last = shifts[shifts.length - 1];
            int column = last + witnesses[last - first];
            int[] likeFirst = withLetter(shifts, core, column, core[column - first]);
            int[] likeLast = withLetter(shifts, core, column, core[column - last]);
            shifts = likeFirst.length <= likeLast.length ? likeFirst : likeLast;
            columns.add(column);
        }
        int survivor = shifts[0];
        return columns.build().map(column -> column - survivor).toArray();
    }

    private static int[] withLetter(int[] shifts, byte[] core, int column, byte letter) {
        return Arrays.stream(shifts)
                .filter(shift -> core[column - shift] == letter)
                .toArray();
    }

    /** Counts occurrences of the core a period apart, and reports the pattern where enough of them follow each other. */
    private final class Chain {
        private final Text text;
        private final IntConsumer found;
        private final int linksNeeded = (pattern.length - core) / period;
        private int expected = -1;
        private int links;

        Chain(Text text, IntConsumer found) {
            this.text = text;
            this.found = found;
        }

        void add(int coreStart) {
            links = coreStart == expected ? links + 1 : 0;
            expected = coreStart + period;
            int start = coreStart - linksNeeded * period;
            if (links >= linksNeeded
                    && start + pattern.length <= text.length()
                    && text.matches(start, pattern, linksNeeded * period + core, pattern.length)) {
                found.accept(start);
            }
        }
    }
}
