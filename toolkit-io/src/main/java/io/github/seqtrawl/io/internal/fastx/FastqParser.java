package io.github.seqtrawl.io.internal.fastx;

import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.io.BadInputException;
import java.util.Arrays;

/**
 * Finds the reads in consecutive blocks of FASTQ, wrapped or not. A quality line may start with '@', so only the
 * lengths seen so far tell where a record begins.
 */
final class FastqParser {
    private enum Part {
        HEADER,
        SEQUENCE,
        QUALITY
    }

    private final String source;
    private Part expected = Part.HEADER;
    private long line = 1;
    private long letters;
    private long qualities;
    private boolean startsInsideLine;
    /** Whether the line at hand had a blank, after which only blanks may follow. */
    private boolean sawBlank;
    /** The header of the record that the last chunk left open, without its '@'. */
    private byte[] openTitle = {};

    FastqParser(String source) {
        this.source = source;
    }

    boolean isBetweenRecords() {
        return expected == Part.HEADER;
    }

    /** Goes on from where the lines that another parser read left off. */
    void follow(FastqParser other) {
        expected = other.expected;
        line += other.line - 1;
        letters = other.letters;
        qualities = other.qualities;
        sawBlank = other.sawBlank;
        openTitle = other.openTitle;
    }

    void parse(Chunk chunk, boolean continuesLine) throws BadInputException {
        startsInsideLine = continuesLine;
        chunk.reserveText(chunk.rawLength);
        int index = 0;
        if (continuesLine && expected != Part.HEADER) {
            index = expected == Part.SEQUENCE ? sequenceLine(chunk, 0) : qualityLine(chunk, 0);
        }
        PlainReads plainReads = new PlainReads(chunk);
        while (index < chunk.rawLength) {
            if (expected == Part.HEADER) {
                int before = chunk.segments();
                index = plainReads.copy(index);
                line += (long) PlainReads.LINES * (chunk.segments() - before);
            }
            if (index < chunk.rawLength) {
                index = line(chunk, index);
            }
        }
        int last = chunk.segments() - 1;
        if (last > 0) {
            openTitle = Arrays.copyOfRange(chunk.raw, chunk.rawStart(last) + 1, chunk.headerEnd(last));
        }
        if (chunk.endsInput) {
            checkEnd();
        }
    }

    /** Parses the line at an index and returns the index after it. */
    private int line(Chunk chunk, int from) throws BadInputException {
        sawBlank = false;
        return switch (expected) {
            case HEADER -> headerLine(chunk, from);
            case SEQUENCE -> chunk.raw[from] == '+' ? plusLine(chunk, from) : sequenceLine(chunk, from);
            case QUALITY -> qualityLine(chunk, from);
        };
    }

    private int headerLine(Chunk chunk, int lineStart) throws BadInputException {
        int end = titleEnd(chunk, lineStart);
        int from = Lines.skipPadding(chunk.raw, lineStart, end);
        if (from < end && chunk.raw[from] == '@') {
            chunk.beginRecord(from, end, 0);
            expected = Part.SEQUENCE;
            letters = 0;
            qualities = 0;
        } else if (from < end) {
            throw fault("a FASTQ record must start with '@', not " + Letters.describe(chunk.raw[from] & 0xFF));
        }
        return endLine(chunk, end);
    }

    private int titleEnd(Chunk chunk, int from) throws BadInputException {
        int end = Lines.findEnd(chunk.raw, from, chunk.rawLength);
        if (end - from > LineBlocks.MAX_HEADER_BYTES) {
            throw fault(LineBlocks.HEADER_TOO_LONG);
        }
        return end;
    }

    private int sequenceLine(Chunk chunk, int from) throws BadInputException {
        int lengthBefore = chunk.length;
        int index = sawBlank ? from : Lines.copyLetters(chunk, from);
        while (!sawBlank && index < chunk.rawLength && Letters.holdsPosition(chunk.raw[index])) {
            chunk.text[chunk.length++] = chunk.raw[index];
            index = Lines.copyLetters(chunk, index + 1);
        }
        letters += chunk.length - lengthBefore;
        return endLine(chunk, endAfterBlanks(chunk, index, "a sequence letter"));
    }

    private int plusLine(Chunk chunk, int from) throws BadInputException {
        int end = from + 1 < chunk.rawLength && chunk.raw[from + 1] == '\n' ? from + 1 : titleEnd(chunk, from);
        if (end > from + 1 && !repeatsTitle(chunk, from + 1, end)) {
            throw fault("the '+' line names another read than the '@' line");
        }
        expected = letters == 0 ? Part.HEADER : Part.QUALITY;
        return endLine(chunk, end);
    }

    /** Accepts nothing, the whole title, or its first words. */
    private boolean repeatsTitle(Chunk chunk, int from, int lineEnd) {
        int to = lineEnd;
        while (to > from && Lines.isBlank(chunk.raw[to - 1])) {
            to--;
        }
        int last = chunk.segments() - 1;
        byte[] title = last > 0 ? chunk.raw : openTitle;
        int titleFrom = last > 0 ? chunk.rawStart(last) + 1 : 0;
        int titleTo = last > 0 ? chunk.headerEnd(last) : openTitle.length;
        int shared = titleFrom + (to - from);
        return to == from
                || (shared <= titleTo
                        && Arrays.equals(chunk.raw, from, to, title, titleFrom, shared)
                        && (shared == titleTo || Lines.isBlank(title[shared])));
    }

    private int qualityLine(Chunk chunk, int from) throws BadInputException {
        int index = sawBlank ? from : Lines.skipRange(chunk.raw, from, chunk.rawLength, '!');
        boolean startsLine = from > 0 || !startsInsideLine;
        boolean startsLikeHeader = startsLine && qualities > 0 && from < index && chunk.raw[from] == '@';
        if (startsLikeHeader && qualities + (index - from) > letters) {
            throw lengthFault(line - 1);
        }
        qualities += index - from;
        int end = endAfterBlanks(chunk, index, "a quality value");
        // A line that goes on in the next block is counted to its end first.
        if (qualities > letters && (end < chunk.rawLength || chunk.endsInput)) {
            throw lengthFault(line);
        }
        if (qualities == letters && end < chunk.rawLength) {
            expected = Part.HEADER;
        }
        return endLine(chunk, end);
    }

    /** Returns the end of a line whose content stopped at an index. */
    private int endAfterBlanks(Chunk chunk, int index, String wanted) throws BadInputException {
        int end = Lines.skipBlanks(chunk.raw, index, chunk.rawLength);
        sawBlank |= end > index;
        if (end < chunk.rawLength && !Lines.isEnd(chunk.raw[end])) {
            throw fault((sawBlank ? "a blank" : Letters.describe(chunk.raw[end] & 0xFF)) + " is not " + wanted);
        }
        return end;
    }

    private int endLine(Chunk chunk, int end) {
        if (end == chunk.rawLength) {
            return end;
        }
        line++;
        return Lines.afterEnd(chunk.raw, end, chunk.rawLength);
    }

    private void checkEnd() throws BadInputException {
        if (expected == Part.SEQUENCE) {
            throw fault("the file ends inside a FASTQ record, before its '+' line");
        }
        if (expected == Part.QUALITY && qualities < letters) {
            throw fault("the file ends after " + qualities + " quality values of a read with " + letters + " letters");
        }
    }

    private BadInputException lengthFault(long faultLine) {
        return new BadInputException(
                source, faultLine, "the read has " + letters + " letters but " + qualities + " quality values");
    }

    private BadInputException fault(String cause) {
        return new BadInputException(source, line, cause);
    }
}
