package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.index.IndexedText;
import io.github.seqtrawl.internal.index.PassReader;
import io.github.seqtrawl.internal.index.RecordTable;
import io.github.seqtrawl.internal.scan.Chunk;
import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Reads an index's text back as the chunks of its inputs, so that a scan can run on it. */
public final class TextChunks implements AutoCloseable {
    private final IndexedText text;
    /** There are as many as have been needed at once. */
    private final Deque<PassReader> idleReaders = new ArrayDeque<>();

    private final RecordTable records;
    private int record;
    private int source;
    /** The next letter of the record, or the separator before it if it has not begun. */
    private long position;

    public TextChunks(IndexedText text) {
        this.text = text;
        this.records = text.records();
    }

    /**
     * Lays out a chunk of about this many letters, or returns null after the last. Calls come one at a time.
     *
     * @return the copying of the letters, which may run beside that of other chunks, and must end before stitching
     */
    public @Nullable Runnable read(Chunk chunk, int letters) {
        if (source == records.sources().size()) {
            return null;
        }
        chunk.clear(records.sourceName(source));
        long first = position;
        // An input without records has its chunk too.
        chunk.endsInput = record == records.size() || records.sourceOf(record) != source;
        while (!chunk.endsInput && chunk.textLength() + chunk.rawLength < letters) {
            if (position < records.start(record)) {
                beginRecord(chunk);
            }
            int count = (int) Math.min(Math.max(1, letters - chunk.textLength()), records.end(record) - position);
            chunk.reserveText(count);
            chunk.length += count;
            position += count;
            if (position == records.end(record)) {
                record++;
                chunk.endsInput = record == records.size() || records.sourceOf(record) != source;
            }
        }
        source += chunk.endsInput ? 1 : 0;
        // The index has a separator before each record, as a chunk has.
        return () -> copy(first, chunk);
    }

    private void copy(long first, Chunk chunk) {
        PassReader reader = takeReader();
        try {
            reader.copyTo(first, chunk.text, chunk.textStart(0), chunk.textLength());
        } finally {
            giveBack(reader);
        }
    }

    private synchronized PassReader takeReader() {
        return idleReaders.isEmpty() ? text.storage().passOver(text.letters()) : idleReaders.pop();
    }

    private synchronized void giveBack(PassReader reader) {
        idleReaders.push(reader);
    }

    private void beginRecord(Chunk chunk) {
        byte[] id = records.ids().get(record);
        int headerStart = chunk.rawLength;
        chunk.reserveRaw(id.length + 1);
        chunk.raw[headerStart] = '>';
        System.arraycopy(id, 0, chunk.raw, headerStart + 1, id.length);
        chunk.rawLength += id.length + 1;
        chunk.beginRecord(headerStart, chunk.rawLength, 0);
        position++;
    }

    @Override
    public synchronized void close() {
        while (!idleReaders.isEmpty()) {
            idleReaders.pop().close();
        }
    }
}
