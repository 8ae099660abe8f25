package io.github.seqtrawl.internal.index;

import io.github.seqtrawl.index.IndexLimitException;
import java.util.function.DoubleConsumer;

/**
 * What a build may use, and whom it tells how far it is.
 *
 * @param memory the JVM's limit in bytes, which holds for the heap and, by default, once more for buffers outside it
 * @param progress takes the share of the work that is done, from any thread
 */
public record Resources(int threads, long memory, DoubleConsumer progress) {
    private static final long MEGABYTE = 1 << 20;

    public static Resources of(int threads) {
        return new Resources(
                Parallel.checkThreads(threads), Runtime.getRuntime().maxMemory(), done -> {});
    }

    public Resources reportingTo(DoubleConsumer listener) {
        return new Resources(threads, memory, listener);
    }

    /** Returns the same resources for a step that takes the work from one share to another. */
    public Resources step(double from, double to) {
        return new Resources(threads, memory, done -> progress.accept(from + done * (to - from)));
    }

    /** Refuses work that needs more than the limit, and ends the message with some advice. */
    public void require(long needed, String what, String advice) {
        if (needed > memory) {
            // Some collectors keep a part of -Xmx to themselves.
            long setting = (needed + needed / 7) / MEGABYTE + 1;
            throw new IndexLimitException(
                    what + " needs " + (needed / MEGABYTE + 1) + " MB of memory, but Java may use " + memory / MEGABYTE
                            + " MB: allow more (JAVA_OPTS=-Xmx" + setting + "m)" + advice);
        }
    }
}
