package io.github.seqtrawl.internal.classic.base;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.alphabet.MatchRule;
import java.util.BitSet;
import java.util.List;

/**
 * Numbers the letters of a text densely, so that tables indexed by letter stay small. Case is dropped, and code {@link
 * #OTHER} takes every character that no pattern can match, the record separator among them.
 */
public final class Coding {
    public static final int OTHER = 0;

    private static final int ASCII = 128;
    /** The order suits genomes rich in A and T, as those of animals and plants are. */
    private static final String BASES_RAREST_FIRST = "CGAT";

    private static final String RESIDUES_RAREST_FIRST = "OUWCHMYFQNPTDRKISEVGAL";
    private static final Coding DNA = new Coding(BASES_RAREST_FIRST).withUracilAsThymine();
    private static final Coding PROTEIN = new Coding(RESIDUES_RAREST_FIRST);
    private static final Coding EVERY_LETTER = new Coding("ABCDEFGHIJKLMNOPQRSTUVWXYZ");

    private final String letters;
    private final byte[] codes = new byte[ASCII];

    private Coding(String letters) {
        this.letters = letters;
        for (int index = 0; index < letters.length(); index++) {
            define(letters.charAt(index), index + 1);
        }
    }

    /**
     * Returns the coding for patterns without ambiguity letters, under which matching is equality of codes. Ambiguous
     * letters of the text are {@link #OTHER}. A rarer letter has a lower code.
     */
    public static Coding plain(Alphabet alphabet) {
        return alphabet == Alphabet.DNA ? DNA : PROTEIN;
    }

    /** Returns the coding that tells all 26 letters apart, for patterns whose positions accept sets of letters. */
    public static Coding everyLetter() {
        return EVERY_LETTER;
    }

    /** Returns the smallest coding for some upper-case words, in which a sign is a letter like any other. */
    public static Coding ofCharactersIn(List<byte[]> words) {
        BitSet present = new BitSet(ASCII);
        for (byte[] word : words) {
            for (byte character : word) {
                present.set(character);
            }
        }
        return new Coding(new String(present.stream().toArray(), 0, present.cardinality()));
    }

    /** Returns the number of codes, {@link #OTHER} included. */
    public int size() {
        return letters.length() + 1;
    }

    public int codeOf(byte character) {
        return codes[character];
    }

    public byte[] encode(byte[] characters) {
        byte[] encoded = new byte[characters.length];
        for (int index = 0; index < characters.length; index++) {
            encoded[index] = codes[characters[index]];
        }
        return encoded;
    }

    /** Returns, for each position of a pattern, the codes that it accepts, a bit each. */
    public int[] acceptedCodes(byte[] pattern, MatchRule rule) {
        int[] accepted = new int[pattern.length];
        for (int offset = 0; offset < pattern.length; offset++) {
            for (int code = 1; code < size(); code++) {
                if (rule.matches(pattern[offset], letters.charAt(code - 1))) {
                    accepted[offset] |= 1 << code;
                }
            }
        }
        return accepted;
    }

    byte[] table() {
        return codes;
    }

    private Coding withUracilAsThymine() {
        define('U', codes['T']);
        return this;
    }

    private void define(char letter, int code) {
        codes[letter] = (byte) code;
        codes[letter | Letters.LOWER_CASE_BIT] = (byte) code;
    }
}
