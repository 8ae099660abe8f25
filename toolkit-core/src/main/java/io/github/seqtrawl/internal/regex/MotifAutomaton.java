package io.github.seqtrawl.internal.regex;

import io.github.seqtrawl.internal.alphabet.Symbols;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * The automaton that a search runs for an expression, for questions about all of its matches. Immutable; a {@link
 * Stepper} takes it from one set of states to the next.
 */
public final class MotifAutomaton {
    /** Has no match. */
    public static final MotifAutomaton NOTHING = new MotifAutomaton(new Expression.OneOf(0), false);

    /** What comes after a match, as far as an anchor can tell. */
    public enum Ending {
        END_OF_SEQUENCE,
        MORE_LETTERS,
        CLOSING_STOP
    }

    private final Expression expression;
    private final Nfa nfa;
    /** A PROSITE pattern's protein ends before a closing stop sign, which is never a part of the match. */
    private final boolean endsBeforeStop;

    MotifAutomaton(Expression expression, boolean endsBeforeStop) {
        this.expression = expression;
        this.nfa = new Nfa(expression);
        this.endsBeforeStop = endsBeforeStop;
    }

    /** Tells whether both were parsed to the same expression, and so have the same matches. */
    public boolean isSpelledLike(MotifAutomaton other) {
        return endsBeforeStop == other.endsBeforeStop && expression.equals(other.expression);
    }

    /** Returns the classes of {@link Symbols} that its states read. */
    public IntStream letterClasses() {
        return Arrays.stream(nfa.symbols).map(this::withinMatch).distinct();
    }

    private int withinMatch(int symbols) {
        return endsBeforeStop ? symbols & ~Symbols.of('*') : symbols;
    }

    public Stepper newStepper() {
        return new Stepper();
    }

    /** Works on sorted sets of states. One thread owns an instance. */
    public final class Stepper {
        private final StateSet reached = new StateSet(nfa.size());

        private Stepper() {}

        /** Returns the states before a match's first letter. */
        public int[] entry(boolean isAtStart) {
            reached.clear(isAtStart, false);
            reached.addClosure(nfa, nfa.entry);
            return reached.toSortedArray();
        }

        public int[] after(int[] states, char letter) {
            int symbol = withinMatch(Symbols.of(letter));
            reached.clear(false, false);
            for (int state : states) {
                if ((nfa.symbols[state] & symbol) != 0) {
                    reached.addClosure(nfa, nfa.successors[state]);
                }
            }
            return reached.toSortedArray();
        }

        /** Tells whether the letters that led to these states, one or more, are a match. */
        public boolean accepts(int[] states, Ending ending) {
            reached.clear(false, ending == Ending.END_OF_SEQUENCE || (ending == Ending.CLOSING_STOP && endsBeforeStop));
            for (int state : states) {
                reached.addClosure(nfa, state);
            }
            return reached.accepts();
        }
    }
}
