package io.github.seqtrawl.io.internal.pipeline;

import io.github.seqtrawl.internal.scan.Site;
import io.github.seqtrawl.internal.scan.SiteSink;
import io.github.seqtrawl.internal.scan.Window;

/** Turns the sites of one search thread into results. What a command does with hits is a collector. */
public interface Collector extends SiteSink {
    /** Comes before a window's sites. */
    default void beginWindow(Window window) {}

    /** Comes after a window's sites and before {@link #flush}. The window is refilled afterwards. */
    default void endWindow(Window window) {}

    /** Sends what is still held: the next site may lie far ahead, after those of other threads. */
    void flush();

    /** Makes the collector of each search thread. */
    @FunctionalInterface
    interface Factory {
        Collector create(Outbox outbox);

        /** Returns the factory whose collectors do this work and another. */
        default Factory and(Factory other) {
            return outbox -> new Both(create(outbox), other.create(outbox));
        }
    }

    /** Two collectors that see the same sites. */
    record Both(Collector first, Collector second) implements Collector {
        @Override
        public void beginWindow(Window window) {
            first.beginWindow(window);
            second.beginWindow(window);
        }

        @Override
        public void accept(Site site) {
            first.accept(site);
            second.accept(site);
        }

        @Override
        public void endWindow(Window window) {
            first.endWindow(window);
            second.endWindow(window);
        }

        @Override
        public void flush() {
            first.flush();
            second.flush();
        }
    }
}
