package io.github.seqtrawl.io.internal.fastx;

import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.alphabet.Words;
import io.github.seqtrawl.internal.scan.Chunk;
import java.util.Arrays;

/** The inner loops of the readers, eight bytes at a time. A line ends with LF, CRLF or CR. */
public final class Lines {
    private static final long LOWER_CASE = Letters.LOWER_CASE_BIT * Words.EACH_BYTE;
    private static final byte END_OF_FILE = 0x1A;
    private static final byte[] MARK = {(byte) 0xEF, (byte) 0xBB, (byte) 0xBF};

    private Lines() {}

    static boolean isEnd(int character) {
        return character == '\n' || character == '\r';
    }

    static boolean isBlank(int character) {
        return character == ' ' || character == '\t';
    }

    /** Returns the index of the first line end in {@code raw[from, to)}, or {@code to}. */
    public static int findEnd(byte[] raw, int from, int to) {
        int index = skipRange(raw, from, to, ' ');
        while (index < to && !isEnd(raw[index])) {
            index = skipRange(raw, index + 1, to, ' ');
        }
        return index;
    }

    /** Returns the index of the first byte in {@code raw[from, to)} that is below {@code least} or past '~'. */
    static int skipRange(byte[] raw, int from, int to, int least) {
        int index = from;
        for (; index <= to - Long.BYTES; index += Long.BYTES) {
            long others = Words.outside(Words.get(raw, index), least, '~');
            if (others != 0) {
                return index + Words.firstMarked(others);
            }
        }
        while (index < to && raw[index] >= least && raw[index] <= '~') {
            index++;
        }
        return index;
    }

    public static boolean isUpperCaseLetters(byte[] raw, int from, int to) {
        int index = from;
        while (index <= to - Long.BYTES && Words.outside(Words.get(raw, index), 'A', 'Z') == 0) {
            index += Long.BYTES;
        }
        while (index < to && raw[index] >= 'A' && raw[index] <= 'Z') {
            index++;
        }
        return index == to;
    }

    /** Tells whether all of {@code raw[from, to)} is letters, gap signs and stop signs. */
    public static boolean holdPositions(byte[] raw, int from, int to) {
        int index = from;
        while (index < to) {
            if (index <= to - Long.BYTES && Words.outside(Words.get(raw, index) | LOWER_CASE, 'a', 'z') == 0) {
                index += Long.BYTES;
            } else if (!Letters.holdsPosition(raw[index++])) {
                return false;
            }
        }
        return true;
    }

    public static int skipBlanks(byte[] raw, int from, int to) {
        int index = from;
        while (index < to && isBlank(raw[index])) {
            index++;
        }
        return index;
    }

    /** Passes over what may precede a header: blanks, the mark of a file that was joined on, DOS's end of file. */
    static int skipPadding(byte[] raw, int from, int to) {
        int index = from;
        while (index < to) {
            if (isBlank(raw[index]) || raw[index] == END_OF_FILE) {
                index++;
            } else if (raw[index] == MARK[0]
                    && Arrays.equals(raw, index, Math.min(to, index + MARK.length), MARK, 0, MARK.length)) {
                index += MARK.length;
            } else {
                break;
            }
        }
        return index;
    }

    /** Tells whether a line that starts with this byte may yet turn out to be padding and a header. */
    static boolean mayStartPadding(byte first) {
        return first == MARK[0];
    }

    /** Returns the index after the last line end in {@code raw[from, to)}, or {@code from}. */
    static int afterLastEnd(byte[] raw, int from, int to) {
        int index = to;
        while (index > from) {
            if (index - from >= Long.BYTES && Words.outside(Words.get(raw, index - Long.BYTES), ' ', '~') == 0) {
                index -= Long.BYTES;
            } else if (isEnd(raw[index - 1])) {
                break;
            } else {
                index--;
            }
        }
        return index;
    }

    /** Returns the index after the line end at {@code end}, which takes two bytes if it is CRLF. */
    static int afterEnd(byte[] raw, int end, int to) {
        return raw[end] == '\r' && end + 1 < to && raw[end + 1] == '\n' ? end + 2 : end + 1;
    }

    /**
     * Appends the run of letters at a place in a chunk's raw bytes to its text, and returns the index after the run.
     * The text must have room for all the raw bytes that are left.
     */
    static int copyLetters(Chunk chunk, int from) {
        byte[] raw = chunk.raw;
        byte[] text = chunk.text;
        int to = chunk.rawLength;
        int shift = chunk.length - from;
        int index = from;
        for (; index <= to - Long.BYTES; index += Long.BYTES) {
            long word = Words.get(raw, index);
            Words.set(text, index + shift, word);
            long others = Words.outside(word | LOWER_CASE, 'a', 'z');
            if (others != 0) {
                index += Words.firstMarked(others);
                chunk.length = index + shift;
                return index;
            }
        }
        for (; index < to && Letters.isLetter(raw[index]); index++) {
            text[index + shift] = raw[index];
        }
        chunk.length = index + shift;
        return index;
    }
}
