package io.github.seqtrawl.internal.alphabet;

import io.github.seqtrawl.Alphabet;
import java.nio.charset.StandardCharsets;
import java.util.Locale;

/**
 * What the letters of each alphabet stand for.
 *
 * <p>Text stays in ASCII, in its own case, from the file to the writer. It holds letters, the signs {@code - . *} and
 * {@link #SEPARATOR}, and nothing else.
 */
public final class Letters {
    /** Stands between the records of a text. No hit covers it. */
    public static final byte SEPARATOR = '\n';

    /** The bit that makes a letter lower case. */
    public static final int LOWER_CASE_BIT = 0x20;

    private static final int ASCII = 128;
    /** The letter at index i stands for the bases in the bits of i: A 1, C 2, G 4 and T 8. */
    private static final String DNA_BY_SET = "-ACMGRSVTWYHKDBN";

    private static final String RESIDUES = "ACDEFGHIKLMNPQRSTVWYUO";
    private static final int[] DNA_SETS = new int[ASCII];
    private static final int[] PROTEIN_SETS = new int[ASCII];
    private static final byte[] COMPLEMENTS = new byte[ASCII];

    static {
        for (int letter = 0; letter < ASCII; letter++) {
            COMPLEMENTS[letter] = upperCase((byte) letter);
        }
        for (int set = 1; set < DNA_BY_SET.length(); set++) {
            define(DNA_SETS, DNA_BY_SET.charAt(set), set);
        }
        define(DNA_SETS, 'U', DNA_SETS['T']);
        for (int letter = 0; letter < ASCII; letter++) {
            if (DNA_SETS[letter] != 0) {
                COMPLEMENTS[letter] = (byte) DNA_BY_SET.charAt(Integer.reverse(DNA_SETS[letter]) >>> 28);
            }
        }
        for (int residue = 0; residue < RESIDUES.length(); residue++) {
            define(PROTEIN_SETS, RESIDUES.charAt(residue), 1 << residue);
        }
        define(PROTEIN_SETS, 'B', PROTEIN_SETS['D'] | PROTEIN_SETS['N']);
        define(PROTEIN_SETS, 'Z', PROTEIN_SETS['E'] | PROTEIN_SETS['Q']);
        define(PROTEIN_SETS, 'J', PROTEIN_SETS['I'] | PROTEIN_SETS['L']);
        define(PROTEIN_SETS, 'X', (1 << RESIDUES.length()) - 1);
    }

    private Letters() {}

    private static void define(int[] sets, char letter, int set) {
        sets[letter] = set;
        sets[letter | LOWER_CASE_BIT] = set;
    }

    /** Returns the bases or residues that a text letter stands for, a bit each; 0 if it matches nothing. */
    public static int setOf(int letter, Alphabet alphabet) {
        if (letter < 0 || letter >= ASCII) {
            return 0;
        }
        return alphabet == Alphabet.DNA ? DNA_SETS[letter] : PROTEIN_SETS[letter];
    }

    /** Returns the plain letters of an alphabet, in the order of the bits of {@link #setOf}. */
    public static String plainLetters(Alphabet alphabet) {
        return alphabet == Alphabet.DNA ? "ACGT" : RESIDUES;
    }

    public static boolean isLetter(int character) {
        int lower = character | LOWER_CASE_BIT;
        return lower >= 'a' && lower <= 'z';
    }

    /** Tells whether a character holds a position in a sequence: a letter, a gap sign or a stop sign. */
    public static boolean holdsPosition(int character) {
        return isLetter(character) || character == '-' || character == '.' || character == '*';
    }

    public static boolean isMasked(byte letter) {
        return letter >= 'a';
    }

    public static byte upperCase(byte letter) {
        return letter >= 'a' ? (byte) (letter - LOWER_CASE_BIT) : letter;
    }

    /** Returns the complement in upper case. What is not a base stays itself. */
    public static byte complement(byte letter) {
        return COMPLEMENTS[letter];
    }

    public static byte[] reverseComplement(byte[] letters) {
        byte[] reversed = new byte[letters.length];
        for (int index = 0; index < letters.length; index++) {
            reversed[index] = COMPLEMENTS[letters[letters.length - 1 - index]];
        }
        return reversed;
    }

    /** Returns the index of the first character that a pattern of this alphabet cannot hold, or -1. */
    public static int firstMisfit(String pattern, Alphabet alphabet) {
        for (int index = 0; index < pattern.length(); index++) {
            char letter = pattern.charAt(index);
            if (setOf(letter, alphabet) == 0 && letter != 'I' && letter != 'i') {
                return index;
            }
        }
        return -1;
    }

    /** Returns a pattern without misfits in upper case; in DNA, U becomes T and inosine N. */
    public static byte[] patternLetters(String pattern, Alphabet alphabet) {
        byte[] letters = pattern.getBytes(StandardCharsets.ISO_8859_1);
        for (int index = 0; index < letters.length; index++) {
            byte letter = upperCase(letters[index]);
            if (alphabet == Alphabet.DNA && (letter == 'U' || letter == 'I')) {
                letter = (byte) (letter == 'U' ? 'T' : 'N');
            }
            letters[index] = letter;
        }
        return letters;
    }

    /** Names a character for an error message, also one that cannot be printed. */
    public static String describe(int character) {
        if (character >= ' ' && character < ASCII - 1) {
            return "'" + (char) character + "'";
        }
        return String.format(Locale.ROOT, "character 0x%02X", character);
    }
}
