package io.github.seqtrawl.internal.match;

/**
 * What the engines' cost estimates share. Costs are nanoseconds of one core for each letter of text; they only rank
 * engines, so a machine that is evenly faster or slower gets the same plan.
 */
public final class Costs {
    /** A searcher is compiled before it sees a text, so building is weighed against a text of this length. */
    private static final double ASSUMED_TEXT_LETTERS = 1e8;

    private Costs() {}

    /** Spreads a one-time cost over the text. */
    public static double spread(double nanos) {
        return nanos / ASSUMED_TEXT_LETTERS;
    }

    /** Returns the cost of a random load from a table of this size, while several such loads are under way. */
    public static double load(double bytes) {
        if (bytes <= 32 << 10) {
            return 0.1;
        }
        if (bytes <= 512 << 10) {
            return 0.3;
        }
        if (bytes <= 8 << 20) {
            return 1.5;
        }
        return bytes <= 32 << 20 ? 5 : 10;
    }

    /** Returns how much memory one table may take where a smaller one would also do. */
    public static long tableBytes() {
        return Math.min(512L << 20, Runtime.getRuntime().maxMemory() / 8);
    }
}
