package io.github.seqtrawl.internal.classic.tables;

/** The two rules of Boyer and Moore for one pattern, shared by the algorithms that refine theirs. */
public final class BoyerMooreShifts {
    private final int[] goodSuffix;
    private final int[] badLetter;

    public BoyerMooreShifts(byte[] pattern, int alphabetSize) {
        goodSuffix = Shifts.goodSuffix(pattern);
        badLetter = Shifts.badLetter(pattern, pattern.length - 1, alphabetSize);
    }

    public int period() {
        return goodSuffix[0];
    }

    public int goodSuffix(int mismatch) {
        return goodSuffix[mismatch];
    }

    /** Returns the longer of the two shifts for a text letter that failed at an offset. */
    public int longest(int mismatch, int textLetter) {
        int matched = goodSuffix.length - 1 - mismatch;
        return Math.max(goodSuffix[mismatch], badLetter[textLetter] - matched);
    }
}
