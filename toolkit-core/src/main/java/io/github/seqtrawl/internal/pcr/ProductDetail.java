package io.github.seqtrawl.internal.pcr;

/** Packs a product's primers, and the mismatches under the forward one, into a hit's detail. It sorts by primers. */
final class ProductDetail {
    private static final int FIELD_BITS = 20;
    private static final int FIELD = (1 << FIELD_BITS) - 1;

    private ProductDetail() {}

    static long of(int forwardPrimer, int reversePrimer, int forwardMismatches) {
        return ((long) forwardPrimer << (2 * FIELD_BITS)) | ((long) reversePrimer << FIELD_BITS) | forwardMismatches;
    }

    static int forwardPrimer(long detail) {
        return (int) (detail >>> (2 * FIELD_BITS));
    }

    static int reversePrimer(long detail) {
        return (int) (detail >>> FIELD_BITS) & FIELD;
    }

    static int forwardMismatches(long detail) {
        return (int) detail & FIELD;
    }
}
