package io.github.seqtrawl.internal.index;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.internal.alphabet.Letters;

/**
 * Numbers the plain letters of an alphabet from 0, in the order of {@link Letters#plainLetters}. Stored indexes are
 * sorted by these numbers, so they can never change.
 */
public final class Codes {
    /** The code of all that is not a plain letter. It matches nothing, not even itself. */
    public static final int BREAK = -1;

    private static final Codes DNA = new Codes(Alphabet.DNA);
    private static final Codes PROTEIN = new Codes(Alphabet.PROTEIN);

    private final Alphabet alphabet;
    private final byte[] codes = new byte[256];

    private Codes(Alphabet alphabet) {
        this.alphabet = alphabet;
        for (int character = 0; character < codes.length; character++) {
            int set = Letters.setOf(character, alphabet);
            codes[character] = (byte) (Integer.bitCount(set) == 1 ? Integer.numberOfTrailingZeros(set) : BREAK);
        }
    }

    public static Codes of(Alphabet alphabet) {
        return alphabet == Alphabet.DNA ? DNA : PROTEIN;
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    /** Returns the number of plain letters. */
    public int size() {
        return Letters.plainLetters(alphabet).length();
    }

    /** Returns the bits that a code takes. */
    public int bits() {
        return Integer.SIZE - Integer.numberOfLeadingZeros(size() - 1);
    }

    /** Returns the code of the base that pairs with another, which must not be a break. */
    public static int complement(int base) {
        return base ^ 3;
    }

    /** Returns the codes of the other strand. */
    public static byte[] reverseComplement(byte[] bases) {
        byte[] reversed = new byte[bases.length];
        for (int index = 0; index < bases.length; index++) {
            int base = bases[bases.length - 1 - index];
            reversed[index] = (byte) (base == BREAK ? BREAK : complement(base));
        }
        return reversed;
    }

    /** Returns the code of a character, or {@link #BREAK}. */
    public int code(byte character) {
        return codes[character & 0xFF];
    }

    /** Returns the codes of a pattern, which must be plain letters and not empty. */
    public byte[] ofPattern(CharSequence pattern) {
        if (pattern.length() == 0) {
            throw new InvalidQueryException("the pattern is empty");
        }
        byte[] coded = new byte[pattern.length()];
        for (int index = 0; index < coded.length; index++) {
            char letter = pattern.charAt(index);
            if (letter >= codes.length || codes[letter] == BREAK) {
                throw new InvalidQueryException("the pattern has " + Letters.describe(letter) + " at position "
                        + (index + 1) + ", which is not a plain " + (alphabet == Alphabet.DNA ? "base" : "residue"));
            }
            coded[index] = codes[letter];
        }
        return coded;
    }

    /** Returns the codes of a sequence, with {@link #BREAK} for each ambiguous letter or sign. */
    public byte[] ofSequence(CharSequence sequence) {
        byte[] coded = checkedLetters(sequence);
        for (int index = 0; index < coded.length; index++) {
            coded[index] = codes[coded[index]];
        }
        return coded;
    }

    /** Returns a sequence in ASCII, after checking that each character holds a position. */
    public static byte[] checkedLetters(CharSequence sequence) {
        byte[] letters = new byte[sequence.length()];
        for (int index = 0; index < letters.length; index++) {
            char letter = sequence.charAt(index);
            if (!Letters.holdsPosition(letter)) {
                throw new IllegalArgumentException("the sequence has " + Letters.describe(letter) + " at index " + index
                        + ", which is not a sequence letter");
            }
            letters[index] = (byte) letter;
        }
        return letters;
    }
}
