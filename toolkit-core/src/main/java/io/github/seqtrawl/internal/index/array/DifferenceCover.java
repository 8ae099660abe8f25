package io.github.seqtrawl.internal.index.array;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * A sparse periodic sample of positions, such that any two positions reach the sample together in less than one
 * period. A period of v needs about sqrt(1.5 v) marks, which are those of a Wichmann ruler of half its length.
 *
 * <p>Wichmann, "A note on restricted difference bases", J. London Math. Soc. 38, 1963.
 */
final class DifferenceCover {
    private final int periodBits;
    private final int mask;
    private final int[] marks;
    /** For each offset in a period that is a mark, its place among the marks. */
    private final short[] markNumbers;
    /** For each difference, a mark that has another mark so far after it. */
    private final short[] anchors;

    DifferenceCover(int periodBits) {
        this.periodBits = periodBits;
        int period = 1 << periodBits;
        mask = period - 1;
        marks = ruler(period / 2).map(mark -> mark & mask).distinct().sorted().toArray();
        markNumbers = new short[period];
        anchors = new short[period];
        for (int number = 0; number < marks.length; number++) {
            markNumbers[marks[number]] = (short) number;
            for (int other : marks) {
                anchors[(other - marks[number]) & mask] = (short) marks[number];
            }
        }
    }

    /** Returns the marks of a ruler that measures every distance up to a length. */
    private static IntStream ruler(int length) {
        int order = (int) Math.sqrt(length / 16.0);
        int longStep = 4 * order + 3;
        int longSteps = Math.max(0, (length - 4 * order * (order + 2) - 3 + longStep - 1) / longStep);
        int[] steps = {1, order + 1, 2 * order + 1, longStep, 2 * order + 2, 1};
        int[] repeats = {order, 1, order, longSteps, order + 1, order};
        int[] marks = new int[4 * order + longSteps + 3];
        int count = 1;
        for (int kind = 0; kind < steps.length; kind++) {
            for (int repeat = 0; repeat < repeats[kind]; repeat++, count++) {
                marks[count] = marks[count - 1] + steps[kind];
            }
        }
        return Arrays.stream(marks);
    }

    int period() {
        return mask + 1;
    }

    int[] marks() {
        return marks;
    }

    /** Returns how many slots the sample of a text takes. */
    int slots(long length) {
        return Math.toIntExact(((length >>> periodBits) + 1) * marks.length);
    }

    /** Returns the slot of a sampled position. */
    int slot(long position) {
        return (int) (position >>> periodBits) * marks.length + markNumbers[(int) position & mask];
    }

    /** Returns a distance, less than the period, that takes both positions to sampled ones. */
    int shift(long first, long second) {
        return (anchors[(int) (second - first) & mask] - (int) first) & mask;
    }
}
