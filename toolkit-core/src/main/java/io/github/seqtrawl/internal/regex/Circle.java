package io.github.seqtrawl.internal.regex;

import io.github.seqtrawl.internal.alphabet.Letters;

/** A circular record in a window, where it stands three times in a row from {@code begin} on. */
record Circle(int begin, int length) {
    static final Circle NONE = new Circle(0, 0);

    /** Returns the record that holds a position. */
    static Circle around(byte[] text, int position) {
        int begin = position;
        while (text[begin - 1] != Letters.SEPARATOR) {
            begin--;
        }
        int end = position;
        while (text[end] != Letters.SEPARATOR) {
            end++;
        }
        return new Circle(begin, (end - begin) / 3);
    }

    int end() {
        return begin + 3 * length;
    }

    boolean holds(int position) {
        return position >= begin && position < end();
    }

    /** Returns the place of a position in the middle copy, which owns the hits. */
    int inMiddleCopy(int position) {
        return begin + length + (position - begin) % length;
    }
}
