package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.index.IndexedText;
import io.github.seqtrawl.internal.index.PassReader;
import io.github.seqtrawl.internal.index.RecordTable;
import io.github.seqtrawl.internal.scan.Chunk;

/** Reads an index's text back as the chunks of its inputs, so that a scan can run on it. */
public final class TextChunks implements AutoCloseable {
    private final PassReader text;
    private final RecordTable records;
    private int record;
    private int source;
    /** The next letter of the record, or the separator before it if it has not begun. */
    private long position;

    public TextChunks(IndexedText text) {
        this.text = text.storage().passOver(text.letters());
        this.records = text.records();
    }

    /** Fills a chunk with about this many letters; returns false after the last. */
    public boolean read(Chunk chunk, int letters) {
        if (source == records.sources().size()) {
            return false;
        }
        chunk.clear(records.sourceName(source));
        // An input without records has its chunk too.
        chunk.endsInput = record == records.size() || records.sourceOf(record) != source;
        while (!chunk.endsInput && chunk.textLength() + chunk.rawLength < letters) {
            if (position < records.start(record)) {
                beginRecord(chunk);
            }
            int count = (int) Math.min(letters, records.end(record) - position);
            chunk.reserveText(count);
            text.copyTo(position, chunk.text, chunk.length, count);
            chunk.length += count;
            position += count;
            if (position == records.end(record)) {
                record++;
                chunk.endsInput = record == records.size() || records.sourceOf(record) != source;
            }
        }
        source += chunk.endsInput ? 1 : 0;
        return true;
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
    public void close() {
        text.close();
    }
}
