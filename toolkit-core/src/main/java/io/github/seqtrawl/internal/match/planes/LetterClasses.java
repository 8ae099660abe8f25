package io.github.seqtrawl.internal.match.planes;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.alphabet.MatchRule;
import io.github.seqtrawl.internal.alphabet.Words;

/**
 * Sorts text letters into eight classes by three bits that come from their ASCII codes without a table.
 *
 * <p>In DNA, bits 1 and 2 of the code tell A, C, G and T apart in either case and make U equal T; the third bit marks
 * every other character. In protein, the three lowest bits share out the residues, two to four to a class.
 */
final class LetterClasses {
    static final int CLASSES = 8;

    private final Alphabet alphabet;
    /** By {@code letter & 31}: the classes that hold no text letter which that pattern letter matches. */
    private final int[] missedClasses = new int[32];

    LetterClasses(MatchRule rule) {
        alphabet = rule.alphabet();
        for (int patternLetter = 'A'; patternLetter <= 'Z'; patternLetter++) {
            int matched = 0;
            for (int textLetter = 'A'; textLetter <= 'Z'; textLetter++) {
                matched |= rule.matches(patternLetter, textLetter) ? 1 << classOf(textLetter) : 0;
            }
            missedClasses[patternLetter & 31] = ~matched & ((1 << CLASSES) - 1);
        }
    }

    private int classOf(int letter) {
        long third = alphabet == Alphabet.DNA ? Words.otherThanBases(letter) : letter;
        return ((letter >>> 1) & 3) | (int) (third & 1) << 2;
    }

    int missedBy(byte patternLetter) {
        return missedClasses[patternLetter & 31];
    }

    /** Returns the chance that a random plain letter is in none of these classes. */
    double passRate(int missed) {
        String plain = Letters.plainLetters(alphabet);
        int passing = 0;
        for (int index = 0; index < plain.length(); index++) {
            passing += ~missed >>> classOf(plain.charAt(index)) & 1;
        }
        return (double) passing / plain.length();
    }
}
