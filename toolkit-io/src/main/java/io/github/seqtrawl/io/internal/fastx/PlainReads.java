package io.github.seqtrawl.io.internal.fastx;

import io.github.seqtrawl.internal.alphabet.Words;
import io.github.seqtrawl.internal.scan.Chunk;
import java.util.Arrays;

/**
 * The quick way through FASTQ as sequencers write it: four lines to a read, with nothing but letters in the second. It
 * stops at the first read that is any different, so it finds no faults.
 */
final class PlainReads {
    static final int LINES = 4;

    private final Chunk chunk;
    /** The length of the last read, which the next one likely has too. */
    private int letters;

    /** Set after a try that took no read, so that other files do not pay for a try at each. */
    private boolean givenUp;

    PlainReads(Chunk chunk) {
        this.chunk = chunk;
    }

    /** Adds the plain reads from an index on to the chunk, and returns the index after them. */
    int copy(int from) {
        if (givenUp) {
            return from;
        }
        int index = from;
        for (int next = copyRead(index); next > index; next = copyRead(index)) {
            index = next;
        }
        givenUp = index == from;
        return index;
    }

    /** Returns the index after the read, or its start if it is not plain. */
    private int copyRead(int from) {
        byte[] raw = chunk.raw;
        int headerEnd = Lines.findEnd(raw, from, chunk.rawLength);
        if (!holds(from, '@') || !holds(headerEnd, '\n') || headerEnd - from > LineBlocks.MAX_HEADER_BYTES) {
            return from;
        }
        int start = headerEnd + 1;
        if (!holds(start + letters, '\n') || !holds(start + letters + 1, '+')) {
            letters = Lines.findEnd(raw, start, chunk.rawLength) - start;
        }
        int end = start + letters;
        int qualities = afterPlusLine(end, from, headerEnd);
        if (qualities < 0
                || !holds(qualities + letters, '\n')
                || !Words.areLetters(raw, start, end)
                || !Words.areVisible(raw, qualities, qualities + letters)) {
            return from;
        }
        chunk.beginRecord(from, headerEnd, 0);
        chunk.append(raw, start, end);
        return qualities + letters + 1;
    }

    /** Returns the index after the '+' line below a line end, if that is bare or repeats the whole header, or else -1. */
    private int afterPlusLine(int endBefore, int headerStart, int headerEnd) {
        if (!holds(endBefore, '\n') || !holds(endBefore + 1, '+')) {
            return -1;
        }
        int title = endBefore + 2;
        if (holds(title, '\n')) {
            return title + 1;
        }
        int after = title + headerEnd - headerStart;
        boolean repeatsHeader = after <= chunk.rawLength
                && Arrays.equals(chunk.raw, title, after, chunk.raw, headerStart + 1, headerEnd + 1);
        return repeatsHeader ? after : -1;
    }

    private boolean holds(int index, char character) {
        return index < chunk.rawLength && chunk.raw[index] == character;
    }
}
