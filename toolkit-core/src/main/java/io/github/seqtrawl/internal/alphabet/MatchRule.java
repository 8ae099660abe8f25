package io.github.seqtrawl.internal.alphabet;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;

/** Decides whether a text letter matches a pattern letter. Every engine takes its answer from here. */
public final class MatchRule {
    private final Alphabet alphabet;
    private final Ambiguity ambiguity;
    private final int ambiguousLetters;
    /** For each text character, the pattern letters that it matches, as bit {@code letter & 31}. */
    private final int[] matchedPatternLetters = new int[128];

    private MatchRule(Alphabet alphabet, Ambiguity ambiguity) {
        this.alphabet = alphabet;
        this.ambiguity = ambiguity;
        int ambiguous = 0;
        for (int textLetter = 'A'; textLetter <= 'Z'; textLetter++) {
            ambiguous |= Integer.bitCount(Letters.setOf(textLetter, alphabet)) > 1 ? 1 << (textLetter & 31) : 0;
            for (int patternLetter = 'A'; patternLetter <= 'Z'; patternLetter++) {
                if (matchesSet(Letters.setOf(patternLetter, alphabet), textLetter)) {
                    matchedPatternLetters[textLetter] |= 1 << (patternLetter & 31);
                }
            }
            matchedPatternLetters[textLetter | Letters.LOWER_CASE_BIT] = matchedPatternLetters[textLetter];
        }
        ambiguousLetters = ambiguous;
    }

    public static MatchRule of(Alphabet alphabet, Ambiguity ambiguity) {
        return new MatchRule(alphabet, ambiguity);
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    public Ambiguity ambiguity() {
        return ambiguity;
    }

    /** Returns the letters that stand for more than one thing, as bit {@code letter & 31}. */
    public int ambiguousLetters() {
        return ambiguousLetters;
    }

    /** Compares a letter from {@link Letters#patternLetters} with any character of a text. */
    public boolean matches(int patternLetter, int textLetter) {
        // A shift uses only the low five bits of its count.
        return ((matchedPatternLetters[textLetter] >>> patternLetter) & 1) != 0;
    }

    /** Compares a set of bases or residues, as in {@link Letters#setOf}, with any character of a text. */
    public boolean matchesSet(int patternSet, int textLetter) {
        int textSet = Letters.setOf(textLetter, alphabet);
        int shared = patternSet & textSet;
        return shared != 0 && (ambiguity == Ambiguity.ANY || shared == textSet);
    }
}
