package io.github.seqtrawl.index;

/**
 * A run of exact copies of a unit, head to tail, that cannot be extended by a letter at either end.
 *
 * @param span the whole run, whose last copy may be partial
 * @param period the length of the shortest unit
 */
public record TandemRepeat(Span span, int period) {
    /** Returns the number of copies, with the partial one as a fraction. */
    public double copies() {
        return (double) span.length() / period;
    }
}
