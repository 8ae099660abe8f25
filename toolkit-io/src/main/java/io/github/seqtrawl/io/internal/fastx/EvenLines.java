package io.github.seqtrawl.io.internal.fastx;

import io.github.seqtrawl.internal.alphabet.Words;
import io.github.seqtrawl.internal.scan.Chunk;

/**
 * The quick way through FASTA whose lines are all as long as the one before. It copies lines on that guess, without
 * looking for their ends, and then checks in bulk that it copied nothing but letters.
 */
final class EvenLines {
    /** A batch stays in the first-level cache between its copy and its check. */
    private static final int BATCH_BYTES = 1 << 12;

    private final Chunk chunk;
    /** After a wrong guess there is no other before this index, so gapped sequences are not copied again and again. */
    private int suspendedUntil;

    EvenLines(Chunk chunk) {
        this.chunk = chunk;
    }

    /**
     * Appends the lines from an index on that are like the one before it, and returns their number.
     *
     * @param letters how many letters that line had
     * @param bytes how long it was, with its line end
     */
    int copy(int from, int letters, int bytes) {
        // Only then is all that follows the letters known to be a line end.
        boolean endsPlainly = chunk.raw[from - 1] == '\n'
                && (bytes == letters + 1 || (bytes == letters + 2 && chunk.raw[from - 2] == '\r'));
        if (from < suspendedUntil || letters == 0 || letters > BATCH_BYTES || !endsPlainly) {
            return 0;
        }
        int batchLines = BATCH_BYTES / letters;
        int taken = 0;
        int copied;
        do {
            int index = from + taken * bytes;
            copied = copyUnchecked(index, Math.min(batchLines, (chunk.rawLength - index) / bytes), letters, bytes);
            if (copied > 0 && !Words.areLetters(chunk.text, chunk.length, chunk.length + copied * letters)) {
                suspendedUntil = index + copied * bytes;
                break;
            }
            chunk.length += copied * letters;
            taken += copied;
        } while (copied == batchLines);
        return taken;
    }

    private int copyUnchecked(int from, int mostLines, int letters, int bytes) {
        byte[] raw = chunk.raw;
        byte firstOfEnd = raw[from - bytes + letters];
        int line = 0;
        for (int index = from; line < mostLines; line++, index += bytes) {
            if (raw[index + letters] != firstOfEnd || raw[index + bytes - 1] != '\n') {
                break;
            }
            System.arraycopy(raw, index, chunk.text, chunk.length + line * letters, letters);
        }
        return line;
    }
}
