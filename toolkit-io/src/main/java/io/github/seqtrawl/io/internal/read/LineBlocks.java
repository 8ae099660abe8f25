package io.github.seqtrawl.io.internal.read;

import io.github.seqtrawl.internal.scan.Buffers;
import io.github.seqtrawl.internal.scan.Chunk;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.IntPredicate;

/** Cuts a stream into blocks that end at a line end. Only a sequence or quality line longer than a block is split. */
final class LineBlocks implements Closeable {
    static final int MAX_HEADER_BYTES = 8 << 20;
    static final String HEADER_TOO_LONG = "a header line is longer than the limit of 8 MiB";

    private final String source;
    private final InputStream in;
    private byte[] leftover = {};
    private int leftoverLength;
    private boolean drained;
    private boolean ended;
    private boolean startsInsideLine;
    private boolean endsInsideLine;

    LineBlocks(String source, InputStream in) {
        this.source = source;
        this.in = in;
    }

    /**
     * Fills a chunk's raw bytes with the next block; returns false after the last. A header past the limit is split
     * like any other line, for the parser to refuse.
     *
     * @param isHeader tells from the first character of the block's first line whether that must stay whole
     */
    boolean fill(Chunk chunk, int bytes, IntPredicate isHeader) throws IOException {
        if (ended) {
            return false;
        }
        startsInsideLine = endsInsideLine;
        chunk.clear(source);
        chunk.reserveRaw(Math.max(leftoverLength, bytes));
        System.arraycopy(leftover, 0, chunk.raw, 0, leftoverLength);
        chunk.rawLength = leftoverLength;
        readMore(chunk, Math.max(1, bytes - leftoverLength));
        int cut = afterLastWholeLine(chunk);
        while (cut == 0 && !drained && mustStayWhole(chunk, isHeader)) {
            readMore(chunk, Math.min(chunk.rawLength, 1 << 20));
            cut = afterLastWholeLine(chunk);
        }
        endsInsideLine = cut == 0;
        if (drained) {
            ended = true;
            chunk.endsInput = true;
            return true;
        }
        if (endsInsideLine) {
            cut = withoutLastReturn(chunk);
        }
        leftoverLength = chunk.rawLength - cut;
        leftover = Buffers.withRoom(leftover, 0, leftoverLength);
        System.arraycopy(chunk.raw, cut, leftover, 0, leftoverLength);
        chunk.rawLength = cut;
        return true;
    }

    /** Tells whether the block just filled goes on with a line that the block before began. */
    boolean startsInsideLine() {
        return startsInsideLine;
    }

    private boolean mustStayWhole(Chunk chunk, IntPredicate isHeader) {
        int first = Lines.skipBlanks(chunk.raw, 0, chunk.rawLength);
        return !startsInsideLine
                && chunk.rawLength <= MAX_HEADER_BYTES + 1
                && (first == chunk.rawLength || chunk.raw[first] == '\r' || isHeader.test(chunk.raw[first]));
    }

    private static int afterLastWholeLine(Chunk chunk) {
        return Lines.afterLastEnd(chunk.raw, 0, withoutLastReturn(chunk));
    }

    /** A last CR may be the first half of a CRLF, so it waits for the next block. */
    private static int withoutLastReturn(Chunk chunk) {
        int length = chunk.rawLength;
        return length > 0 && chunk.raw[length - 1] == '\r' ? length - 1 : length;
    }

    private void readMore(Chunk chunk, int bytes) throws IOException {
        chunk.reserveRaw(bytes);
        int read = in.readNBytes(chunk.raw, chunk.rawLength, bytes);
        chunk.rawLength += read;
        drained = read < bytes;
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
