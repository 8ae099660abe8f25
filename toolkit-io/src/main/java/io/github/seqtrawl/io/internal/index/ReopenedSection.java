package io.github.seqtrawl.io.internal.index;

import io.github.seqtrawl.internal.index.Bytes;
import io.github.seqtrawl.internal.index.PassReader;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.io.UncheckedIOException;
import java.util.function.Supplier;

/** Reads a mapped section from its file. For a single pass, that can be several times quicker than mapping its pages in. */
final class ReopenedSection implements PassReader {
    /** Fewer bytes are not worth a call to the system. */
    private static final int LEAST_READ = 1 << 13;
    /** Java allocates a buffer for each read, and a larger one would be mapped in anew each time. */
    private static final int MOST_READ = 1 << 16;

    private final RandomAccessFile file;
    private final long start;
    private final Bytes mapped;
    private final Supplier<UncheckedIOException> unreadable;

    ReopenedSection(RandomAccessFile file, long start, Bytes mapped, Supplier<UncheckedIOException> unreadable) {
        this.file = file;
        this.start = start;
        this.mapped = mapped;
        this.unreadable = unreadable;
    }

    @Override
    public void copyTo(long offset, byte[] target, int at, int count) {
        if (count < LEAST_READ) {
            mapped.copyTo(offset, target, at, count);
            return;
        }
        try {
            file.seek(start + offset);
            for (int done = 0; done < count; done += MOST_READ) {
                file.readFully(target, at + done, Math.min(MOST_READ, count - done));
            }
        } catch (IOException failure) {
            throw unreadable.get();
        }
    }

    @Override
    public void close() {
        try {
            file.close();
        } catch (IOException failure) {
            throw unreadable.get();
        }
    }
}
