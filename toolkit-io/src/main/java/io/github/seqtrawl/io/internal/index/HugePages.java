package io.github.seqtrawl.io.internal.index;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.util.BitSet;

/**
 * Gets a new file into the system's cache as huge pages, which searches map in and read many times quicker than small ones.
 * Linux sizes a page by the write that first reaches it, so each is written whole, as zeros, before its parts are. The file
 * must be cut to its true length in the end.
 */
final class HugePages {
    private static final int PAGE_BITS = 21;

    private final FileChannel file;
    private final BitSet claimed = new BitSet();
    private final ByteBuffer zeros = ByteBuffer.allocateDirect(1 << PAGE_BITS);

    HugePages(FileChannel file) {
        this.file = file;
        // A small index is not worth it.
        claimed.set(0);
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
}
