package io.github.seqtrawl.internal.classic.algebra;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.PatternSyntax;
import io.github.seqtrawl.internal.regex.Syntax;
import org.junit.jupiter.api.Test;

/** Holds the number of pairs to its bounds, on the family that needs most: a letter at a fixed distance from the end. */
class IntersectionTest {
    private static final Syntax SYNTAX = new Syntax(PatternSyntax.REGEX, Alphabet.DNA, Ambiguity.STRICT);

    @Test
    void twoAutomataGiveAtMostTheProductOfTheirStates() {
        for (int distance = 1; distance <= 64; distance *= 2) {
            String first = "[AC]*A[AC]{" + distance + "}";
            String second = "[AC]*C[AC]{" + distance + "}";
            Intersection both = Intersection.of(motif(first), motif(second));

            assertThat(both.shortestSequence()).isEmpty();
            assertThat(both.pairs()).isBetween(distance * distance, states(first) * states(second));
        }
    }

    @Test
    void aComplementGivesAtMostAPairForEachStateAndSet() {
        for (int distance = 1; distance <= 8; distance++) {
            String first = "[AC]{" + distance + ",}[AC]";
            String second = "[AC]*(A[AC]{" + distance + "}|C[AC]{" + distance + "})";
            Intersection onlyFirst = Intersection.withComplement(motif(first), motif(second));

            assertThat(onlyFirst.shortestSequence()).isEmpty();
            assertThat((long) onlyFirst.pairs()).isBetween(1L << distance, (long) states(first) << states(second));
        }
    }

    private static NamedMotif motif(String text) {
        return new NamedMotif(text, Alphabet.DNA, SYNTAX.automaton(text, text));
    }

    private static int states(String text) {
        return SYNTAX.parse(text, text).states() + 1;
    }
}
