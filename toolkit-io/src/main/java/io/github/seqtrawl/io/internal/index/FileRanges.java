package io.github.seqtrawl.io.internal.index;

import io.github.seqtrawl.internal.index.Bytes;
import io.github.seqtrawl.internal.index.Parallel;
import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.function.LongConsumer;
import java.util.zip.CRC32C;

/** Reads, writes and maps ranges of a file, from any thread. */
final class FileRanges {
    private static final int PAGE_BITS = 30;
    private static final int READ_BYTES = 1 << 18;

    private FileRanges() {}

    /** Maps a range. The mapping outlives the channel. */
    static Bytes map(FileChannel file, long offset, long length) throws IOException {
        ByteBuffer[] pages = new ByteBuffer[Parallel.pieces(length, 1L << PAGE_BITS)];
        for (int page = 0; page < pages.length; page++) {
            long from = (long) page << PAGE_BITS;
            pages[page] =
                    file.map(FileChannel.MapMode.READ_ONLY, offset + from, Math.min(1L << PAGE_BITS, length - from));
        }
        return new Bytes(pages, PAGE_BITS);
    }

    static void write(FileChannel file, long offset, ByteBuffer bytes) throws IOException {
        for (long next = offset; bytes.hasRemaining(); ) {
            next += file.write(bytes, next);
        }
    }

    static void read(FileChannel file, long offset, ByteBuffer bytes) throws IOException {
        for (long next = offset; bytes.hasRemaining(); ) {
            int count = file.read(bytes, next);
            if (count < 0) {
                throw new EOFException("the index was cut short while it was read");
            }
            next += count;
        }
        bytes.flip();
    }

    /** Returns the CRC-32C of a range. It is read and not mapped, which keeps it out of the process's memory. */
    static int checksum(FileChannel file, long from, long to, LongConsumer bytesRead) throws IOException {
        CRC32C checksum = new CRC32C();
        ByteBuffer buffer = ByteBuffer.allocateDirect((int) Math.min(READ_BYTES, to - from));
        for (long next = from; next < to; next += READ_BYTES) {
            read(file, next, buffer.clear().limit((int) Math.min(READ_BYTES, to - next)));
            bytesRead.accept(buffer.limit());
            checksum.update(buffer);
        }
        return (int) checksum.getValue();
    }
}
