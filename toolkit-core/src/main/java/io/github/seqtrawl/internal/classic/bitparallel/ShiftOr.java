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
        long wholePattern = 1L << ((length - 1) % Long.SIZE);
        LaterWords later = new LaterWords();
        long firstWord = ALL_DEAD;
        for (int position = 0; position < text.length(); position++) {
            int letter = text.at(position);
            long lastWord = rejecting.length == 1 ? ALL_DEAD : later.advance(firstWord, letter);
            firstWord = (firstWord << 1) | firstRejecting[letter];
            if (((rejecting.length == 1 ? firstWord : lastWord) & wholePattern) == 0) {
                found.accept(position + 1 - length);
            }
        }
    }

    /** The state of a long pattern beyond its first word. */
    private final class LaterWords {
        private final long[] words = new long[rejecting.length];
        /** The words that hold a live prefix, from the highest down. */
        private int[] live = new int[rejecting.length];

        private int[] stillLive = new int[rejecting.length];
        private int liveCount;

        LaterWords() {
            Arrays.fill(words, ALL_DEAD);
        }

        /** Reads a letter, given the first word as it was before that letter, and returns the last word. */
        long advance(long firstWord, int letter) {
            if (liveCount == 0 && !carries(firstWord)) {
                return ALL_DEAD;
            }
            words[0] = firstWord;
            live[liveCount] = 0;
            int kept = 0;
            int lowestDone = words.length;
            for (int index = 0; index <= liveCount; index++) {
                int source = live[index];
                int highest = Math.min(lowestDone - 1, carries(words[source]) ? source + 1 : source);
                for (int word = highest; word >= Math.max(1, source); word--) {
                    words[word] = (words[word] << 1) | (words[word - 1] >>> (Long.SIZE - 1)) | rejecting[word][letter];
                    if (words[word] != ALL_DEAD) {
                        stillLive[kept++] = word;
                    }
                }
                lowestDone = source;
            }
            int[] spare = live;
            live = stillLive;
            stillLive = spare;
            liveCount = kept;
            return words[words.length - 1];
        }
    }

    /** Tells whether a word's highest bit is live, and so moves on into the next word. */
    private static boolean carries(long word) {
        return word >= 0;
    }
}
