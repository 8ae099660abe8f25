package io.github.seqtrawl.io.internal.index;

import io.github.seqtrawl.internal.index.Parallel;
import java.io.Closeable;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/** Sends a file to the disk while it is being written, so that little is left to wait for at the end. */
final class BackgroundFlush implements Closeable {
    private static final long PAUSE_MILLIS = 300;

    private final FileChannel file;
    private final CountDownLatch closing = new CountDownLatch(1);
    private final Thread thread = new Thread(this::flushUntilClosed, "seqtrawl-flush");
    /** The system reports a failed write only once, so it must not be lost here. */
    private volatile @Nullable IOException failure;

    BackgroundFlush(FileChannel file) {
        this.file = file;
        thread.start();
    }

    private void flushUntilClosed() {
        try {
            while (!closing.await(PAUSE_MILLIS, TimeUnit.MILLISECONDS)) {
                file.force(false);
            }
        } catch (IOException cause) {
            failure = cause;
        } catch (InterruptedException stopped) {
            // What is left goes to the disk in finish().
        }
    }

    /** Returns once all that was written is on the disk. */
    void finish() throws IOException {
        close();
        IOException earlier = failure;
        if (earlier != null) {
            throw earlier;
        }
        file.force(false);
    }

    @Override
    public void close() {
        closing.countDown();
        Parallel.join(thread);
    }
}
