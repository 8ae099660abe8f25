package io.github.seqtrawl.internal.classic.tables;

/** Tables of how far a word agrees with itself when it is shifted. Both take O(m). */
public final class Overlaps {
    private Overlaps() {}

    /** Returns for each offset the length of the longest prefix of the word that starts there. */
    public static int[] prefixes(byte[] word) {
        int[] lengths = new int[word.length];
        lengths[0] = word.length;
        int boxStart = 0;
        int boxEnd = 0;
        for (int offset = 1; offset < word.length; offset++) {
            // The box is the copy of a prefix that reaches furthest; inside it, earlier answers carry over.
            int length = offset < boxEnd ? Math.min(lengths[offset - boxStart], boxEnd - offset) : 0;
            while (offset + length < word.length && word[length] == word[offset + length]) {
                length++;
            }
            lengths[offset] = length;
            if (offset + length > boxEnd) {
                boxStart = offset;
                boxEnd = offset + length;
            }
        }
        return lengths;
    }

    /** Returns for each shift how many letters at the end of the word agree with the word shifted that far right. */
    public static int[] suffixes(byte[] word) {
        return prefixes(reversed(word));
    }

    public static byte[] reversed(byte[] word) {
        byte[] reversed = new byte[word.length];
        for (int index = 0; index < word.length; index++) {
            reversed[index] = word[word.length - 1 - index];
        }
        return reversed;
    }
}
