package io.github.seqtrawl.internal.classic.tables;

/** Tables of borders. A border of a word is a shorter word that both begins and ends it. All take O(m). */
public final class Borders {
    /** The border of the empty word, and the strict border of a prefix that has none. */
    public static final int NONE = -1;

    private Borders() {}

    /** Returns the longest border of each prefix, indexed by the prefix's length. */
    public static int[] longest(byte[] word) {
        int[] borders = new int[word.length + 1];
        int border = NONE;
        borders[0] = border;
        for (int index = 0; index < word.length; index++) {
            while (border != NONE && word[border] != word[index]) {
                border = borders[border];
            }
            borders[index + 1] = ++border;
        }
        return borders;
    }

    /** Returns for each prefix its longest border that is followed by another letter than the prefix itself is. */
    public static int[] strict(byte[] word) {
        int[] borders = longest(word);
        for (int length = 1; length < word.length; length++) {
            if (word[borders[length]] == word[length]) {
                borders[length] = borders[borders[length]];
            }
        }
        return borders;
    }

    /** Returns the least shift that lays a non-empty word on itself without a mismatch. */
    public static int period(byte[] word) {
        return word.length - longest(word)[word.length];
    }

    /** Returns for each offset the least period above it. The word's length counts as a period. */
    public static int[] periodsAbove(byte[] word) {
        int[] borders = longest(word);
        int[] periods = new int[word.length];
        int border = borders[word.length];
        for (int offset = 0; offset < word.length; offset++) {
            if (word.length - border == offset) {
                border = borders[border];
            }
            periods[offset] = word.length - border;
        }
        return periods;
    }

    /** Returns how many times a non-empty word repeats its first letter before any other. */
    public static int leadingRun(byte[] word) {
        int run = 1;
        while (run < word.length && word[run] == word[0]) {
            run++;
        }
        return run;
    }
}
