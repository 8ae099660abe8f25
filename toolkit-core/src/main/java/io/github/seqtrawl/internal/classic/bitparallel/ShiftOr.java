package io.github.seqtrawl.internal.classic.bitparallel;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * Shift-Or: keeps a bit for each prefix of the pattern, clear while that prefix ends the text read so far, and updates
 * them all with a shift and an OR. A position may accept any set of letters at no cost.
 *
 * <p>O(m σ) preprocessing; O(n ⌈m / 64⌉) search. Of a long pattern only the words with a live prefix are updated.
 *
 * <p>Baeza-Yates and Gonnet, "A new approach to text searching", Communications of the ACM 35, 1992.
 */
public final class ShiftOr implements Finder {
    private static final long ALL_DEAD = -1L;

    private final int length;
    /** For each word and letter, the offsets that reject the letter. */
    private final long[][] rejecting;

    /** Takes, for each position of the pattern, the letters that it accepts, a bit each. */
    public ShiftOr(int[] accepted, int alphabetSize) {
        length = accepted.length;
        rejecting = new long[(length + Long.SIZE - 1) / Long.SIZE][alphabetSize];
        for (long[] word : rejecting) {
            Arrays.fill(word, ALL_DEAD);
        }
        for (int offset = 0; offset < length; offset++) {
            for (int letter = 0; letter < alphabetSize; letter++) {
                rejecting[offset / Long.SIZE][letter] ^= ((accepted[offset] >>> letter) & 1L) << (offset % Long.SIZE);
            }
        }
    }

    @Override
    public void search(Text text, IntConsumer found) {
        long[] firstRejecting = rejecting[0];
        long lastBitOfFirstWord = 1L << (Math.min(length, Long.SIZE) - 1);
        long[] words = new long[rejecting.length];
        Arrays.fill(words, ALL_DEAD);
        long firstWord = ALL_DEAD;
        for (int position = 0; position < text.length(); position++) {
            firstWord = (firstWord << 1) | firstRejecting[text.at(position)];
            if ((firstWord & lastBitOfFirstWord) == 0) {
                words[0] = firstWord;
                position = followLongPrefixes(text, position, words, found);
                firstWord = words[0];
            }
        }
    }

    /** Reads on while a prefix is live at the end of the first word or beyond it. Returns the last position read. */
    private int followLongPrefixes(Text text, int from, long[] words, IntConsumer found) {
        long wholePattern = 1L << ((length - 1) % Long.SIZE);
        int lastWord = words.length - 1;
        int highestLive = 0;
        for (int position = from; ; position++) {
            if ((words[lastWord] & wholePattern) == 0) {
                found.accept(position + 1 - length);
            }
            boolean carries = highestLive < lastWord && words[highestLive] >= 0;
            if ((highestLive == 0 && !carries) || position + 1 == text.length()) {
                return position;
            }
            highestLive += carries ? 1 : 0;
            int letter = text.at(position + 1);
            for (int word = highestLive; word > 0; word--) {
                words[word] = (words[word] << 1) | (words[word - 1] >>> (Long.SIZE - 1)) | rejecting[word][letter];
            }
            words[0] = (words[0] << 1) | rejecting[0][letter];
            while (highestLive > 0 && words[highestLive] == ALL_DEAD) {
                highestLive--;
            }
        }
    }
}
