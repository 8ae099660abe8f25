package io.github.seqtrawl.internal.index;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.Arrays;

/**
 * Little-endian bytes with {@code long} offsets, in pages, because one buffer ends at 2 GB. An index reads the same way
 * from a mapped file and from memory.
 *
 * <p>Memory is taken outside the heap, where no collector copies it, so that a large table is resident only once.
 */
public final class Bytes {
    private static final int MEMORY_PAGE_BITS = 24;

    private final int pageBits;
    private final int offsetMask;
    private ByteBuffer[] pages;
    private long size;

    /** Joins pages of {@code 2^pageBits} bytes, of which the last may be shorter. */
    public Bytes(ByteBuffer[] pages, int pageBits) {
        this.pages = pages;
        this.pageBits = pageBits;
        this.offsetMask = (1 << pageBits) - 1;
        for (ByteBuffer page : pages) {
            size += page.order(ByteOrder.LITTLE_ENDIAN).capacity();
        }
    }

    /** Returns this many zeros. */
    public static Bytes allocate(long size) {
        Bytes bytes = new Bytes(new ByteBuffer[0], MEMORY_PAGE_BITS);
        bytes.resize(size);
        return bytes;
    }

    public long size() {
        return size;
    }

    /** Changes the size of allocated bytes; those never used before are zeros. No other thread may use them meanwhile. */
    public void resize(long newSize) {
        while (capacity() < newSize) {
            int pageSize = offsetMask + 1;
            int last = pages.length - 1;
            if (last >= 0 && pages[last].capacity() < pageSize) {
                long wanted = Math.max(2L * pages[last].capacity(), newSize - ((long) last << pageBits));
                pages[last] = newPage(Math.min(pageSize, wanted)).put(0, pages[last], 0, pages[last].capacity());
            } else {
                ByteBuffer page = newPage(last < 0 ? Math.min(pageSize, newSize) : pageSize);
                pages = Arrays.copyOf(pages, last + 2);
                pages[last + 1] = page;
            }
        }
        size = newSize;
    }

    private long capacity() {
        int last = pages.length - 1;
        return last < 0 ? 0 : ((long) last << pageBits) + pages[last].capacity();
    }

    private static ByteBuffer newPage(long capacity) {
        return ByteBuffer.allocateDirect((int) capacity).order(ByteOrder.LITTLE_ENDIAN);
    }

    private ByteBuffer page(long offset) {
        return pages[(int) (offset >>> pageBits)];
    }

    public byte get(long offset) {
        return page(offset).get((int) offset & offsetMask);
    }

    /** Returns the eight bytes from any offset on, or 0 if they do not lie in one page. */
    public long wordOrZero(long offset) {
        ByteBuffer page = page(offset);
        int inPage = (int) offset & offsetMask;
        return inPage <= page.limit() - Long.BYTES ? page.getLong(inPage) : 0;
    }

    /**
     * Brings up to 64 bytes from each of some offsets on into the cache. The caller must keep the result, or the reads are
     * optimised away.
     */
    public int prefetch(long[] offsets, int count, int length) {
        return touch(offsets, count, 0, Long.MAX_VALUE) + touch(offsets, count, length - 1, size - 1);
    }

    /** The fewer instructions lie between two reads, the more cache misses overlap. */
    private int touch(long[] offsets, int count, int shift, long last) {
        int sum = 0;
        for (int index = 0; index < count; index++) {
            sum += get(Math.min(last, offsets[index] + shift));
        }
        return sum;
    }

    /** Reads the bytes as an array of {@code int}. */
    public int intAt(long index) {
        long offset = index * Integer.BYTES;
        return page(offset).getInt((int) offset & offsetMask);
    }

    public long unsignedAt(long index) {
        return Integer.toUnsignedLong(intAt(index));
    }

    public void setInt(long index, int value) {
        long offset = index * Integer.BYTES;
        page(offset).putInt((int) offset & offsetMask, value);
    }

    /** Reads the bytes as an array of {@code long}. */
    public long longAt(long index) {
        long offset = index * Long.BYTES;
        return page(offset).getLong((int) offset & offsetMask);
    }

    public void appendLong(long value) {
        long offset = size;
        resize(size + Long.BYTES);
        page(offset).putLong((int) offset & offsetMask, value);
    }

    public void append(byte[] source, int from, int to) {
        long offset = size;
        resize(size + (to - from));
        for (int next = from; next < to; ) {
            int count = inOnePage(offset, to - next);
            page(offset).put((int) offset & offsetMask, source, next, count);
            offset += count;
            next += count;
        }
    }

    /** Sets a row of {@code int}s from an index on. Threads may set different rows at once. */
    public void setInts(long index, int[] values, int count) {
        for (int done = 0; done < count; ) {
            ByteBuffer part = view((index + done) * Integer.BYTES, (long) (count - done) * Integer.BYTES);
            int ints = part.remaining() / Integer.BYTES;
            part.asIntBuffer().put(values, done, ints);
            done += ints;
        }
    }

    public void copyTo(long offset, byte[] target, int at, int count) {
        for (int done = 0; done < count; ) {
            long from = offset + done;
            int part = inOnePage(from, count - done);
            page(from).get((int) from & offsetMask, target, at + done, part);
            done += part;
        }
    }

    /** Returns the bytes from an offset on, as many of those wanted as lie in one page. */
    public ByteBuffer view(long offset, long wanted) {
        return page(offset)
                .slice((int) offset & offsetMask, inOnePage(offset, wanted))
                .order(ByteOrder.LITTLE_ENDIAN);
    }

    private int inOnePage(long offset, long wanted) {
        return (int) Math.min(wanted, offsetMask + 1L - (offset & offsetMask));
    }
}
