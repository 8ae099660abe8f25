package io.github.seqtrawl.io.internal.index;

import io.github.seqtrawl.internal.index.Parallel;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.BitSet;

/**
 * Gets a new file into the system's cache as huge pages, which searches map in and read many times quicker than small ones.
 * Linux sizes a page by the write that first reaches it, so each is written whole, as zeros, before its parts are.
 */
final class HugePages {
    /** Huge pages can slow a build by a sixth, which a shorter text does not repay. */
    static final long LEAST_LETTERS = 1 << 27;

    private static final int PAGE_BITS = 21;

    private final FileChannel file;
    private final BitSet claimed = new BitSet();
    private final ByteBuffer zeros = ByteBuffer.allocateDirect(1 << PAGE_BITS);

    /** Takes a file of which so many bytes have been written. */
    HugePages(FileChannel file, long written) {
        this.file = file;
        claimed.set(0, Parallel.pieces(written, 1L << PAGE_BITS));
    }

    /** Must come before every write to the file, which may be on any thread. */
    synchronized void claim(long offset, int length) throws IOException {
        for (int page = claimed.nextClearBit((int) (offset >>> PAGE_BITS));
                (long) page << PAGE_BITS < offset + length;
                page = claimed.nextClearBit(page)) {
            FileRanges.write(file, (long) page << PAGE_BITS, zeros.clear());
            claimed.set(page);
        }
    }

    /** Cuts off the zeros past the file's true length. */
    void finish(long length) throws IOException {
        file.truncate(length);
    }
}
