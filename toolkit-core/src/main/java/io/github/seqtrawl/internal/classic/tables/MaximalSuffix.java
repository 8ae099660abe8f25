package io.github.seqtrawl.internal.classic.tables;

import java.util.function.IntBinaryOperator;

/**
 * The greatest suffix of a growing word in dictionary order, with that suffix's period, in constant space and fewer than
 * two comparisons a letter.
 */
public final class MaximalSuffix {
    private int length;
    private int start;
    private int period;

    public MaximalSuffix() {
        reset();
    }

    /** Returns the maximal suffix of a whole word whose letters, given by their offsets, compare as the order says. */
    public static MaximalSuffix of(int length, IntBinaryOperator order) {
        MaximalSuffix suffix = new MaximalSuffix();
        suffix.extendTo(length, 0, order);
        return suffix;
    }

    public int start() {
        return start;
    }

    public int period() {
        return period;
    }

    /** Returns where the last whole period of the suffix ends. */
    public int wholePeriodsEnd() {
        return length - (length - start) % period;
    }

    /** Goes back to a word of one letter. */
    public void reset() {
        length = 1;
        start = 0;
        period = 1;
    }

    /** Takes in more letters of the word that begins at an origin; the order compares the letters at two positions. */
    public void extendTo(int newLength, int origin, IntBinaryOperator order) {
        while (length < newLength) {
            int sign = order.applyAsInt(origin + length, origin + length - period);
            if (sign > 0) {
                // The unfinished last period, with this letter, beats the suffix: begin again from there.
                start = wholePeriodsEnd();
                length = start;
                period = 1;
            } else if (sign < 0) {
                period = length + 1 - start;
            }
            length++;
        }
    }

    /** Drops the first period of a word that has the period of its maximal suffix. */
    public void dropPeriod() {
        if (length - start >= 2 * period) {
            length -= period;
        } else {
            reset();
        }
    }
}
