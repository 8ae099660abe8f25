package io.github.seqtrawl.io.internal.pipeline;

import io.github.seqtrawl.io.internal.pipeline.Outbox.Delivery;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Puts the results of parallel work back in order. Each chunk has a lane, and lanes are emptied in the order in which
 * they were opened. Their number and their content are bounded, so a slow consumer slows the search down.
 */
final class Lanes {
    static final int LANE_BYTES = 1 << 20;

    private final Queue<Lane> open = new ArrayDeque<>();
    private final int mostOpen;
    private boolean inputEnded;
    private boolean cancelled;
    private @Nullable Throwable crash;

    /** The results of one chunk. */
    static final class Lane {
        private final Queue<Parcel> parcels = new ArrayDeque<>();
        private long bytes;
        private boolean finished;
    }

    private record Parcel(Delivery delivery, int bytes) {}

    Lanes(int mostOpen) {
        this.mostOpen = mostOpen;
    }

    synchronized Lane open() {
        waitAsWorker(null);
        Lane lane = new Lane();
        open.add(lane);
        return lane;
    }

    synchronized void send(Lane lane, Delivery delivery, int bytes) {
        waitAsWorker(lane);
        lane.parcels.add(new Parcel(delivery, bytes));
        lane.bytes += bytes;
        if (lane == open.peek()) {
            notifyAll();
        }
    }

    synchronized void finish(Lane lane) {
        lane.finished = true;
        boolean wasFull = open.size() >= mostOpen;
        dropSpentLanes();
        // Most chunks have no hits, and waking the consumer for nothing costs a core its cache.
        Lane first = open.peek();
        if (wasFull || first == null || !first.parcels.isEmpty()) {
            notifyAll();
        }
    }

    /** Says that no further lane will be opened. */
    synchronized void endInput() {
        inputEnded = true;
        notifyAll();
    }

    /** Ends the search out of turn, after a failure that is not the input's. It allocates nothing. */
    synchronized void crash(Throwable failure) {
        if (crash == null) {
            crash = failure;
        }
        notifyAll();
    }

    synchronized void cancel() {
        cancelled = true;
        open.clear();
        notifyAll();
    }

    /** Returns the next delivery, or null after the last. */
    synchronized @Nullable Delivery take() throws InterruptedException {
        while (true) {
            if (crash instanceof Error error) {
                throw error;
            }
            if (crash instanceof RuntimeException exception) {
                throw exception;
            }
            Lane first = open.peek();
            if (first != null && !first.parcels.isEmpty()) {
                Parcel parcel = first.parcels.remove();
                first.bytes -= parcel.bytes();
                dropSpentLanes();
                notifyAll();
                return parcel.delivery();
            }
            if (first == null && (inputEnded || cancelled)) {
                return null;
            }
            wait();
        }
    }

    private void dropSpentLanes() {
        while (!open.isEmpty()
                && open.element().finished
                && open.element().parcels.isEmpty()) {
            open.remove();
        }
    }

    /** Waits for room in a lane or, without one, for room for another lane. */
    private void waitAsWorker(@Nullable Lane lane) {
        try {
            while (!cancelled && (lane == null ? open.size() >= mostOpen : lane.bytes >= LANE_BYTES)) {
                wait();
            }
        } catch (InterruptedException stopped) {
            throw new CancellationException();
        }
        if (cancelled) {
            throw new CancellationException();
        }
    }
}
