package io.github.seqtrawl.io.internal.run;

import io.github.seqtrawl.internal.scan.Buffers;
import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.internal.scan.Stitcher;
import io.github.seqtrawl.internal.scan.Window;
import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.internal.fastx.ChunkReader;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import io.github.seqtrawl.io.internal.ordered.Outbox;
import io.github.seqtrawl.io.internal.ordered.Turnstile;
import java.io.IOException;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * Cuts an input into windows for ordered work. Each thread takes one chunk through every step, so the data stays in the
 * cache: cut (in turn), read, parse, stitch (in turn), and what the run does with a window.
 */
final class WindowTasks implements OrderedWork.Tasks {
    /** Chunks start small, so that small inputs use all threads, and shrink again where results are dense. */
    private static final int LEAST_CHUNK_BYTES = 1 << 14;

    /** Smaller chunks spend more on taking turns, and larger ones leave threads idle at the end of a short input. */
    private static final int USUAL_CHUNK_BYTES = 1 << 19;

    /** A long input gets these, with which the steps in turn and the code that runs once a chunk hardly count. */
    private static final int LARGE_CHUNK_BYTES = 1 << 21;

    private static final int CHUNKS_PER_THREAD_BEFORE_LARGE = 96;
    private static final long HEAP_PER_THREAD_FOR_LARGE = 96 << 20;

    private final ChunkReader reader;
    private final Stitcher stitcher;
    private final Handlers handlers;
    private final Turnstile stitching = new Turnstile();
    private final long heap = Runtime.getRuntime().maxMemory();
    private final AtomicInteger threads = new AtomicInteger();
    private volatile int chunkBytes = 2 * LEAST_CHUNK_BYTES;

    /** Makes what one thread does with its windows. */
    interface Handlers {
        Consumer<Window> create(Outbox outbox);
    }

    WindowTasks(ChunkReader reader, Stitcher stitcher, Handlers handlers) {
        this.reader = reader;
        this.stitcher = stitcher;
        this.handlers = handlers;
    }

    @Override
    public OrderedWork.Worker newWorker(Outbox outbox) {
        threads.incrementAndGet();
        return new ChunkWorker(outbox);
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }

    private int grown(int bytes, long number) {
        if (bytes < USUAL_CHUNK_BYTES) {
            return 2 * bytes;
        }
        boolean isLong = number >= (long) CHUNKS_PER_THREAD_BEFORE_LARGE * threads.get();
        return isLong && heap / threads.get() >= HEAP_PER_THREAD_FOR_LARGE ? LARGE_CHUNK_BYTES : USUAL_CHUNK_BYTES;
    }

    private final class ChunkWorker implements OrderedWork.Worker {
        private final Window window = new Window(new Chunk());
        private final Consumer<Window> handler;
        private ChunkReader.@Nullable Rest rest;
        private long bytesSent;

        ChunkWorker(Outbox outbox) {
            handler = handlers.create((delivery, bytes) -> {
                bytesSent += bytes;
                outbox.send(delivery, bytes);
            });
        }

        @Override
        public boolean claim(long number) throws IOException {
            stitcher.prepare(window);
            rest = reader.read(window.chunk(), chunkBytes);
            return rest != null;
        }

        @Override
        public void perform(long number) throws IOException {
            bytesSent = 0;
            try {
                prepareWindow(Objects.requireNonNull(rest), number);
                handler.accept(window);
            } catch (Buffers.TooLongException tooLong) {
                throw new BadInputException(window.chunk().source, String.valueOf(tooLong.getMessage()));
            }
            adaptChunkSize(number);
        }

        /** After a fault the turnstile stays shut, and the threads behind it wait until the work is closed. */
        private void prepareWindow(ChunkReader.Rest unparsed, long number) throws IOException {
            unparsed.parse();
            stitching.enter(number);
            unparsed.finish();
            stitcher.stitch(window);
            stitching.leave(number);
        }

        private void adaptChunkSize(long number) {
            // The text of an index comes as letters alone.
            int taken = Math.max(window.chunk().rawLength, window.chunk().textLength());
            if (bytesSent > OrderedWork.BYTES_PER_TASK) {
                chunkBytes = Math.max(LEAST_CHUNK_BYTES, chunkBytes / 2);
            } else if (bytesSent < OrderedWork.BYTES_PER_TASK / 4 && taken > chunkBytes / 2) {
                chunkBytes = grown(chunkBytes, number);
            }
        }
    }
}
