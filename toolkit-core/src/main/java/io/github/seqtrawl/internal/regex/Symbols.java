package io.github.seqtrawl.internal.regex;

import io.github.seqtrawl.internal.alphabet.Letters;

/** Numbers the characters of a text, whatever their case, so that a class of them is the bits of an int. */
final class Symbols {
    /** The characters in the order of their numbers. No class holds the separator. */
    static final String CHARACTERS = "\nABCDEFGHIJKLMNOPQRSTUVWXYZ-.*";

    static final int ALL_LETTERS = ((1 << 26) - 1) << 1;

    private Symbols() {}

    /** Returns the class of one character. */
    static int of(int character) {
        if (Letters.isLetter(character)) {
            return 1 << (character & 31);
        }
        return character == Letters.SEPARATOR ? 0 : 1 << CHARACTERS.indexOf(character);
    }
}
