package io.github.seqtrawl.internal.index;

import io.github.seqtrawl.index.IndexLimitException;
import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.scan.Chunk;

/** Lays records end to end as an {@link IndexedText}. It keeps their table and passes the letters on. */
public final class TextBuilder {
    private static final byte[] SEPARATOR = {Letters.SEPARATOR};

    /** Takes the letters of the text, in order. */
    @FunctionalInterface
    public interface LetterSink {
        void append(byte[] letters, int from, int to);
    }

    private final LetterSink sink;
    private final RecordTable records = RecordTable.empty();
    private long length;
    private boolean sourceIsOpen;

    public TextBuilder(LetterSink sink) {
        this.sink = sink;
    }

    /** Adds the segments {@code [first, end)} of an input's next chunk. */
    public void add(Chunk chunk, int first, int end) {
        if (first == end) {
            return;
        }
        openSource(chunk.source);
        int from = first == 0 ? chunk.textStart(0) : chunk.textStart(first) - 1;
        for (int segment = Math.max(1, first); segment < end; segment++) {
            long start = length + chunk.textStart(segment) - from;
            records.add(start, chunk.raw, chunk.idStart(segment), chunk.idEnd(segment));
        }
        append(chunk.text, from, chunk.textEnd(end - 1));
        sourceIsOpen = !chunk.endsInput || end < chunk.segments();
    }

    /** Adds a record of checked letters that comes from no file. */
    public void add(byte[] id, byte[] letters) {
        openSource("");
        append(SEPARATOR, 0, 1);
        records.add(length, id, 0, id.length);
        append(letters, 0, letters.length);
    }

    private void openSource(String name) {
        if (!sourceIsOpen) {
            records.addSource(name);
            sourceIsOpen = true;
        }
    }

    private void append(byte[] letters, int from, int to) {
        if (length + to - from > IndexedText.MAX_LENGTH) {
            throw new IndexLimitException("the input is past the limit of an index, " + IndexedText.MAX_LENGTH
                    + " letters with one more for each sequence: split it");
        }
        sink.append(letters, from, to);
        length += to - from;
    }

    /** Returns the number of letters and separators so far. */
    public long length() {
        return length;
    }

    /** Ends the text. */
    public RecordTable finish() {
        append(SEPARATOR, 0, 1);
        records.starts().appendLong(length);
        return records;
    }
}
