package io.github.seqtrawl.internal.match.planes;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.alphabet.Codes;
import io.github.seqtrawl.internal.alphabet.Symbols;
import io.github.seqtrawl.internal.alphabet.Words;
import io.github.seqtrawl.internal.match.PatternSet;

/**
 * Sorts text letters into classes by the bits of their ASCII codes, which a {@link Tile} can pack without a table.
 *
 * <p>In DNA, bits 1 and 2 of the code tell A, C, G and T apart in either case and make U equal T; a third bit marks
 * every other character. In protein, the three lowest bits share out the residues, two to four to a class, and two more
 * tell them all apart.
 */
public record LetterClasses(Alphabet alphabet, int bits) {
    /** The fewest classes that filter well, as those are the cheapest to pack. */
    static LetterClasses coarse(PatternSet patterns) {
        // Where no ambiguous letter of the text can match, it may pass for a base: the verifier turns it away.
        return new LetterClasses(patterns.rule().alphabet(), patterns.matchesOnlyBases() ? 2 : 3);
    }

    /** A class for each plain letter. */
    public static LetterClasses fine(Alphabet alphabet) {
        return new LetterClasses(alphabet, alphabet == Alphabet.DNA ? 3 : 5);
    }

    /** Returns the classes of some {@link Symbols}, a bit each. */
    public int of(int symbols) {
        int classes = 0;
        for (int rest = symbols; rest != 0; rest &= rest - 1) {
            classes |= 1 << classOf(Symbols.first(rest));
        }
        return classes;
    }

    private int classOf(int letter) {
        int third = (int) (alphabet == Alphabet.DNA ? Words.otherThanBases(letter) : letter) & 1;
        return (((letter >>> 1) & 3) | third << 2 | (letter & 0x18)) & ((1 << bits) - 1);
    }

    /** Returns the chance that a random plain letter is in one of these classes. */
    double passRate(int classes) {
        Codes plain = Codes.of(alphabet);
        int passing = 0;
        for (int code = 0; code < plain.size(); code++) {
            passing += classes >>> classOf(plain.character(code)) & 1;
        }
        return (double) passing / plain.size();
    }
}
