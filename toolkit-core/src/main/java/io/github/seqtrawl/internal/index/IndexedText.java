package io.github.seqtrawl.internal.index;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.alphabet.Codes;
import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.alphabet.Words;
import org.jspecify.annotations.Nullable;

/**
 * The records of an index as one string: their letters as they were written, with {@link Letters#SEPARATOR} before
 * each record and after the last. So every comparison meets a {@link Codes#BREAK} before it meets an end.
 */
public final class IndexedText {
    /** Positions are stored as unsigned 32-bit numbers. */
    public static final long MAX_LENGTH = 0xFFFF_FFFFL;

    public static final long NOT_BASES = -1;

    private static final int LEAST_GAP_BETWEEN_STRETCHES = 256;

    private final Alphabet alphabet;
    private final Codes codes;
    private final boolean dna;
    private final Bytes letters;
    private final RecordTable records;
    private final Storage storage;
    private @Nullable Bytes ambiguousStretches;

    public IndexedText(Alphabet alphabet, Bytes letters, RecordTable records) {
        this(alphabet, letters, records, null, Storage.MEMORY);
    }

    /** Takes the {@link #ambiguousStretches} too, if they are known. */
    public IndexedText(
            Alphabet alphabet,
            Bytes letters,
            RecordTable records,
            @Nullable Bytes ambiguousStretches,
            Storage storage) {
        this.storage = storage;
        this.ambiguousStretches = ambiguousStretches;
        this.alphabet = alphabet;
        this.codes = Codes.of(alphabet);
        this.dna = alphabet == Alphabet.DNA;
        this.letters = letters;
        this.records = records;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public Storage storage() {
        return storage;
    }

    public Codes codes() {
        return codes;
    }

    public Bytes letters() {
        return letters;
    }

    public RecordTable records() {
        return records;
    }

    /** Returns the number of letters and separators. */
    public long length() {
        return letters.size();
    }

    /** Returns the number of letters. */
    public long letterCount() {
        return length() - records.size() - 1;
    }

    /**
     * Returns stretches that cover every letter and sign that is not plain, as a {@code long} start and end each. Those
     * that lie close together are joined, so the table stays small on any text.
     */
    public synchronized Bytes ambiguousStretches() {
        if (ambiguousStretches == null) {
            ambiguousStretches = findAmbiguousStretches();
        }
        return ambiguousStretches;
    }

    private Bytes findAmbiguousStretches() {
        Bytes stretches = Bytes.allocate(0);
        long end = 0;
        for (long position = 0; position < length(); position++) {
            position += plainRun(position);
            if (letters.get(position) != Letters.SEPARATOR) {
                if (end > 0 && position - end >= LEAST_GAP_BETWEEN_STRETCHES) {
                    stretches.appendLong(end);
                    end = 0;
                }
                if (end == 0) {
                    stretches.appendLong(position);
                }
                end = position + 1;
            }
        }
        if (end > 0) {
            stretches.appendLong(end);
        }
        return stretches;
    }

    /** Returns how many plain letters stand from a position on. */
    public long plainRun(long position) {
        long end = position;
        while (code(end) != Codes.BREAK) {
            end++;
            while (eightBases(end) != NOT_BASES) {
                end += Long.BYTES;
            }
        }
        return end - position;
    }

    public int code(long position) {
        return codes.code(letters.get(position));
    }

    /** Returns the codes of {@code [from, to)}. */
    public byte[] codesOf(long from, long to) {
        byte[] coded = new byte[Math.toIntExact(to - from)];
        letters.copyTo(from, coded, 0, coded.length);
        for (int index = 0; index < coded.length; index++) {
            coded[index] = (byte) codes.code(coded[index]);
        }
        return coded;
    }

    /** Returns how many codes of {@code query[from, to)} match the text from a position on. */
    public int matchForward(long position, byte[] query, int from, int to) {
        int next = from;
        for (long bases; to - next >= Long.BYTES && (bases = eightBases(position + next - from)) != NOT_BASES; ) {
            long difference = bases ^ Words.get(query, next);
            if (difference != 0) {
                return next - from + Long.numberOfTrailingZeros(difference) / Byte.SIZE;
            }
            next += Long.BYTES;
        }
        while (next < to && query[next] != Codes.BREAK && query[next] == code(position + next - from)) {
            next++;
        }
        return next - from;
    }

    /** Returns how many codes of {@code query[from, to)}, counted from its end, match the text before a position. */
    public int matchBackward(long position, byte[] query, int from, int to) {
        int next = to;
        while (next - from >= Long.BYTES && position + next - to >= Long.BYTES) {
            long bases = eightBases(position + next - to - Long.BYTES);
            if (bases == NOT_BASES || bases != Words.get(query, next - Long.BYTES)) {
                break;
            }
            next -= Long.BYTES;
        }
        while (next > from && query[next - 1] != Codes.BREAK && query[next - 1] == code(position + next - to - 1)) {
            next--;
        }
        return to - next;
    }

    /** Returns how many plain letters two suffixes share. */
    public long commonPrefix(long first, long second) {
        long common = 0;
        for (long bases; (bases = eightBases(first + common)) != NOT_BASES && bases == eightBases(second + common); ) {
            common += Long.BYTES;
        }
        for (int code; (code = code(first + common)) != Codes.BREAK && code == code(second + common); ) {
            common++;
        }
        return common;
    }

    /** Returns the codes of eight letters, a byte each, if all are among ACGT. */
    private long eightBases(long position) {
        return dna ? basesOf(letters.wordOrZero(position)) : NOT_BASES;
    }

    /** Returns the codes of the eight letters in a word, or {@link #NOT_BASES} unless all are among ACGT. */
    public static long basesOf(long word) {
        // Bits 1 and 2 tell the four letters apart. The letters are spelt again from them, to see that it was those.
        long isT = (word >>> 2) & ~(word >>> 1) & Words.EACH_BYTE;
        long spelt = 'A' * Words.EACH_BYTE + (word & 6 * Words.EACH_BYTE) + ('T' - 'E') * isT;
        boolean allBases = (word & ~(Letters.LOWER_CASE_BIT * Words.EACH_BYTE)) == spelt;
        return allBases ? ((word >>> 1) ^ (word >>> 2)) & 3 * Words.EACH_BYTE : NOT_BASES;
    }
}
