package io.github.seqtrawl.cli.internal.progress;

import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongConsumer;

/** A step of the work, and how many of its units are done. */
public class Task implements LongConsumer {
    public static final long UNKNOWN = -1;

    final String label;
    final long startNanos = System.nanoTime();
    private final long total;
    private final AtomicLong done = new AtomicLong();

    public Task(String label, long total) {
        this.label = label;
        this.total = total;
    }

    @Override
    public void accept(long more) {
        done.addAndGet(more);
    }

    long done() {
        return done.get();
    }

    long total() {
        return total;
    }

    boolean countsBytes() {
        return false;
    }

    /** Returns the words after the bar. */
    String remark() {
        return "";
    }
}
