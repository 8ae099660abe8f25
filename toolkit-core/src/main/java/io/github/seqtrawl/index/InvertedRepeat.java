package io.github.seqtrawl.index;

/**
 * Two arms that are each other's reverse complement, and that can grow neither outwards nor into the gap between them.
 *
 * @param left the first arm
 * @param right the second arm, which starts where the first ends or later
 */
public record InvertedRepeat(Span left, Span right) {
    /** Returns the number of letters between the arms: 0 for a palindrome. */
    public long gap() {
        return right.start() - left.end();
    }
}
