package io.github.seqtrawl.internal.regex;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.PatternSyntax;
import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.alphabet.MatchRule;
import io.github.seqtrawl.internal.alphabet.Symbols;

/** A pattern language on one alphabet: parses patterns and says which text characters their letters stand for. */
public final class Syntax {
    private static final int MOST_STATES = 50_000;
    private static final int LONGEST_NAME_SHOWN = 60;

    private final PatternSyntax language;
    private final Alphabet alphabet;
    private final MatchRule rule;

    public Syntax(PatternSyntax language, Alphabet alphabet, Ambiguity ambiguity) {
        this.language = language;
        this.alphabet = alphabet;
        this.rule = MatchRule.of(alphabet, ambiguity);
    }

    /** Throws {@link InvalidQueryException} for a pattern that is malformed, too large or without any letter. */
    public Expression parse(String name, String text) {
        if (text.isEmpty()) {
            throw new InvalidQueryException(describe(name) + " is empty");
        }
        Cursor cursor = new Cursor(name, text);
        Expression expression = language == PatternSyntax.PROSITE
                ? new PrositeParser(cursor, this).parse()
                : new RegexParser(cursor, this).parse();
        if (expression.states() > MOST_STATES) {
            throw new InvalidQueryException(describe(name) + " needs more than the limit of " + MOST_STATES
                    + " states: one for each letter and each choice, with its repeats written out");
        }
        if (expression.maxLength() == 0) {
            throw new InvalidQueryException(describe(name) + " matches no letter, and an empty match is no hit");
        }
        return expression;
    }

    /** Parses a pattern for comparing it with others. */
    public MotifAutomaton automaton(String name, String text) {
        return new MotifAutomaton(parse(name, text), language == PatternSyntax.PROSITE && alphabet == Alphabet.PROTEIN);
    }

    /** Names a pattern at the start of a message. */
    public static String describe(String name) {
        boolean isLong = name.length() > LONGEST_NAME_SHOWN;
        return "pattern '" + (isLong ? name.substring(0, LONGEST_NAME_SHOWN) + "..." : name) + "'";
    }

    public Alphabet alphabet() {
        return alphabet;
    }

    boolean fits(char letter) {
        return Letters.firstMisfit(String.valueOf(letter), alphabet) < 0;
    }

    /** Takes a letter of the alphabet and returns it as {@link Symbols} for {@link #anyOf} and {@link #noneOf}. */
    int takeLetter(Cursor cursor) {
        char letter = cursor.peek();
        if (!fits(letter)) {
            throw cursor.error(Letters.describe(letter) + " is not a "
                    + (alphabet == Alphabet.DNA
                            ? "DNA letter; a protein pattern needs translation"
                            : "protein letter"));
        }
        cursor.advance();
        return listed(letter);
    }

    int listed(char letter) {
        return Symbols.of(Letters.patternLetters(String.valueOf(letter), alphabet)[0]);
    }

    /** Returns the text characters that match a list of pattern letters and signs. */
    int anyOf(int listed) {
        if (language != PatternSyntax.REGEX) {
            return rule.symbolsMatchingSet(setOf(listed)) | (listed & ~Symbols.ALL_LETTERS);
        }
        boolean listsThymine = alphabet == Alphabet.DNA && (listed & Symbols.of('T')) != 0;
        return listsThymine ? listed | Symbols.of('U') : listed;
    }

    /** Returns the text letters that match an exclusion. Signs never do. */
    int noneOf(int listed) {
        if (language == PatternSyntax.REGEX) {
            return Symbols.ALL_LETTERS & ~anyOf(listed);
        }
        // As in EMBOSS, an unknown residue passes an exclusion. An unknown base must not, or gaps would breed hits.
        MatchRule excluding = alphabet == Alphabet.DNA ? rule : MatchRule.of(alphabet, Ambiguity.ANY);
        return excluding.symbolsMatchingSet(~setOf(listed));
    }

    private int setOf(int listed) {
        int set = 0;
        for (char letter = 'A'; letter <= 'Z'; letter++) {
            set |= (listed & Symbols.of(letter)) != 0 ? Letters.setOf(letter, alphabet) : 0;
        }
        return set;
    }
}
