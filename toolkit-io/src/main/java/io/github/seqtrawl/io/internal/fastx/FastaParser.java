package io.github.seqtrawl.io.internal.fastx;

import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.scan.Chunk;
import org.jspecify.annotations.Nullable;

/** Finds the records and letters in one block of FASTA. It stops at the first fault. */
final class FastaParser {
    /** In UTF-8 this byte comes before the no-break space, which text from web pages has for blanks. */
    static final byte BEFORE_NO_BREAK = (byte) 0xC2;

    private static final byte NO_BREAK = (byte) 0xA0;

    private final Chunk chunk;
    private final boolean startsInsideLine;
    private int lines;
    private int linesBeforeLetters;
    private int openHeaderStart = -1;
    private @Nullable String fault;

    FastaParser(Chunk chunk, boolean startsInsideLine) {
        this.chunk = chunk;
        this.startsInsideLine = startsInsideLine;
    }

    static boolean startsHeaderOrComment(int character) {
        return character == '>' || character == ';' || character == '#';
    }

    /** Returns the number of line ends passed, up to the fault if there is one. */
    int lines() {
        return lines;
    }

    int linesBeforeLetters() {
        return linesBeforeLetters;
    }

    /** Returns the start of a last line that is a header or comment and goes on in the next block, or -1. */
    int openHeaderStart() {
        return openHeaderStart;
    }

    @Nullable
    String fault() {
        return fault;
    }

    void parse() {
        chunk.reserveText(chunk.rawLength);
        EvenLines evenLines = new EvenLines(chunk);
        int index = startsInsideLine ? sequenceLine(0) : 0;
        while (index < chunk.rawLength && fault == null) {
            if (chunk.textLength() == 0) {
                linesBeforeLetters = lines;
            }
            int lineStart = index;
            int lengthBefore = chunk.length;
            index = line(index);
            if (index < chunk.rawLength && fault == null) {
                int bytes = index - lineStart;
                int more = evenLines.copy(index, chunk.length - lengthBefore, bytes);
                lines += more;
                index += more * bytes;
            }
        }
    }

    /** Parses the line at an index and returns the index after it. */
    private int line(int from) {
        int first = Lines.skipPadding(chunk.raw, from, chunk.rawLength);
        if (first == chunk.rawLength || !startsHeaderOrComment(chunk.raw[first])) {
            return sequenceLine(first);
        }
        int end = Lines.findEnd(chunk.raw, first, chunk.rawLength);
        if (end - from > LineBlocks.MAX_HEADER_BYTES) {
            fault = LineBlocks.HEADER_TOO_LONG;
            return end;
        }
        if (end == chunk.rawLength && !chunk.endsInput) {
            openHeaderStart = from;
        } else if (chunk.raw[first] == '>') {
            chunk.beginRecord(first, end, 0);
        }
        return endLine(end);
    }

    private int sequenceLine(int from) {
        int index = Lines.copyLetters(chunk, from);
        while (index < chunk.rawLength && !Lines.isEnd(chunk.raw[index])) {
            int character = chunk.raw[index] & 0xFF;
            if (Letters.holdsPosition(character)) {
                chunk.text[chunk.length++] = (byte) character;
            } else if (!isFiller(index)) {
                fault = character == '>'
                        ? "'>' inside a sequence line; were files joined without a line end between them?"
                        : Letters.describe(character) + " is not a sequence letter";
                return index;
            }
            index = Lines.copyLetters(chunk, index + 1);
        }
        return endLine(index);
    }

    /** Blanks and the numbers of a pasted sequence hold no position. */
    private boolean isFiller(int index) {
        byte character = chunk.raw[index];
        return Lines.isBlank(character)
                || (character >= '0' && character <= '9')
                || character == NO_BREAK
                || (character == BEFORE_NO_BREAK && index + 1 < chunk.rawLength && chunk.raw[index + 1] == NO_BREAK);
    }

    private int endLine(int end) {
        if (end == chunk.rawLength) {
            return end;
        }
        lines++;
        return Lines.afterEnd(chunk.raw, end, chunk.rawLength);
    }
}
