package io.github.seqtrawl.io.internal.compress;

import java.util.Arrays;
import java.util.zip.DataFormatException;

/**
 * Decodes a canonical Huffman code of DEFLATE with one look-up, or two for the rare long codes.
 *
 * <p>An entry holds all that the decoder needs: in bits 0-5 the bits to take, extra bits included; in bits 8-13 the
 * length of the code alone; in bits 16-30 the literal, the base of a length or distance, or the place of a subtable.
 */
final class HuffmanTable {
    static final int LITERAL = 1 << 31;
    /** Marks a subtable, the end of a block, or a code that stands for nothing. */
    static final int SPECIAL = 1 << 15;

    static final int SUBTABLE = SPECIAL | 1 << 14;
    static final int END_OF_BLOCK = SPECIAL | 1 << 7;
    static final int INVALID = SPECIAL;
    static final int COUNT_MASK = 63;
    static final int CODE_SHIFT = 8;
    static final int VALUE_SHIFT = 16;
    static final int LONGEST_CODE = 15;

    final int[] entries;

    private final int rootBits;
    /** For each symbol, its entry without the length of its code. */
    private final int[] meanings;

    HuffmanTable(int rootBits, int[] meanings) {
        this.rootBits = rootBits;
        this.meanings = meanings;
        // A subtable of a complete code holds at least two symbols.
        int subtables = meanings.length / 2;
        entries = new int[(1 << rootBits) + (subtables << (LONGEST_CODE - rootBits))];
    }

    /** Builds the table from the code lengths of the first symbols, {@code lengths[from, from + symbols)}. */
    void build(byte[] lengths, int from, int symbols) throws DataFormatException {
        int[] nextCodes = firstCodes(lengths, from, symbols);
        int rootSize = 1 << rootBits;
        int subtableSize = 1 << (LONGEST_CODE - rootBits);
        int used = rootSize;
        Arrays.fill(entries, 0, rootSize, INVALID);
        for (int symbol = 0; symbol < symbols; symbol++) {
            int length = lengths[from + symbol];
            if (length == 0) {
                continue;
            }
            int code = Integer.reverse(nextCodes[length]++) >>> (Integer.SIZE - length);
            int entry = meanings[symbol] + length + (length << CODE_SHIFT);
            if (length <= rootBits) {
                spread(entry, code, rootSize, 1 << length);
                continue;
            }
            int root = code & (rootSize - 1);
            if (entries[root] == INVALID) {
                entries[root] = SUBTABLE | used << VALUE_SHIFT;
                used += subtableSize;
            }
            int subtable = entries[root] >>> VALUE_SHIFT;
            spread(entry, subtable + (code >>> rootBits), subtable + subtableSize, 1 << (length - rootBits));
        }
    }

    private void spread(int entry, int from, int to, int step) {
        for (int index = from; index < to; index += step) {
            entries[index] = entry;
        }
    }

    private static int[] firstCodes(byte[] lengths, int from, int symbols) throws DataFormatException {
        int[] counts = new int[LONGEST_CODE + 1];
        for (int symbol = 0; symbol < symbols; symbol++) {
            counts[lengths[from + symbol]]++;
        }
        int[] firstCodes = new int[LONGEST_CODE + 1];
        int code = 0;
        for (int length = 1; length <= LONGEST_CODE; length++) {
            firstCodes[length] = code << 1;
            code = firstCodes[length] + counts[length];
        }
        int coded = symbols - counts[0];
        boolean mayBeIncomplete = coded == 0 || (coded == 1 && counts[1] == 1);
        if (code != 1 << LONGEST_CODE && !mayBeIncomplete) {
            throw new DataFormatException("invalid code lengths");
        }
        return firstCodes;
    }

    /** Follows a root entry into its subtable, if it has one. */
    int resolve(int entry, long bits) {
        if ((entry & SUBTABLE) != SUBTABLE) {
            return entry;
        }
        return entries[(entry >>> VALUE_SHIFT) + (((int) bits & ((1 << LONGEST_CODE) - 1)) >>> rootBits)];
    }
}
