package io.github.seqtrawl.internal.index.search;

/** Ends the look-ups of a query, before any hit is reported. The message tells people why. */
final class ScanIsBetter extends RuntimeException {
    private static final long serialVersionUID = 1L;

    ScanIsBetter(String reason) {
        super(reason, null, false, false);
    }
}
