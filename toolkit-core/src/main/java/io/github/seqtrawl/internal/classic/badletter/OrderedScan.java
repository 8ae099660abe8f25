package io.github.seqtrawl.internal.classic.badletter;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Buckets;
import io.github.seqtrawl.internal.classic.tables.Overlaps;
import io.github.seqtrawl.internal.classic.tables.Shifts;
import java.util.Comparator;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.function.IntConsumer;
import java.util.stream.IntStream;

/**
 * Sunday's search for any order of comparison: the shift is the longer of that of {@link QuickSearch} and a good-suffix
 * shift adapted to the order. {@link OptimalMismatch} and {@link MaximalShift} each supply an order.
 */
abstract sealed class OrderedScan implements Finder permits OptimalMismatch, MaximalShift {
    private final byte[] pattern;
    private final int[] order;
    private final int[] byNextLetter;
    private final int[] byFailedStep;

    /** Offsets that the comparator does not tell apart are compared from right to left. */
    OrderedScan(byte[] pattern, int alphabetSize, Comparator<Integer> offsetOrder) {
        this.pattern = pattern;
        order = IntStream.range(0, pattern.length)
                .boxed()
                .sorted(offsetOrder.thenComparing(Comparator.reverseOrder()))
                .mapToInt(Integer::intValue)
                .toArray();
        byNextLetter = Shifts.badLetter(pattern, pattern.length, alphabetSize);
        byFailedStep = adaptedShifts(pattern, order);
    }

    @Override
    public final void search(Text text, IntConsumer found) {
        int lastStart = text.length() - pattern.length;
        int start = 0;
        while (start <= lastStart) {
            int step = 0;
            while (step < order.length && text.has(start + order[step], pattern[order[step]])) {
                step++;
            }
            if (step == order.length) {
                found.accept(start);
            }
            int quickShift = start < lastStart ? byNextLetter[text.at(start + pattern.length)] : 1;
            start += Math.max(byFailedStep[step], quickShift);
        }
    }

    /**
     * Returns for each step the least shift that agrees with the steps before it, and either brings another letter
     * under the offset that failed or passes it. Step m stands for an occurrence.
     */
    private static int[] adaptedShifts(byte[] pattern, int[] order) {
        int length = pattern.length;
        int[] prefixes = Overlaps.prefixes(pattern);
        int[] refutingSteps = new int[length + 1];
        for (int shift = 0; shift <= length; shift++) {
            boolean isPeriod = shift == length || shift + prefixes[shift] == length;
            refutingSteps[shift] = isPeriod ? length : refutingStep(pattern, order, shift);
        }
        Buckets refutedAt = new Buckets(refutingSteps, length + 1);
        NavigableSet<Integer> unrefuted = new TreeSet<>();
        int[] shifts = new int[length + 1];
        for (int step = length; step >= 0; step--) {
            shifts[step] = step == length ? length : Objects.requireNonNull(unrefuted.higher(order[step]));
            for (int shift = refutedAt.first(step); shift > 0; shift = refutedAt.next(shift)) {
                shifts[step] = Math.min(shifts[step], shift);
                unrefuted.add(shift);
            }
        }
        return shifts;
    }

    /** Returns the first step at which the pattern disagrees with itself under a shift that is not a period. */
    private static int refutingStep(byte[] pattern, int[] order, int shift) {
        int step = 0;
        while (order[step] < shift || pattern[order[step] - shift] == pattern[order[step]]) {
            step++;
        }
        return step;
    }
}
