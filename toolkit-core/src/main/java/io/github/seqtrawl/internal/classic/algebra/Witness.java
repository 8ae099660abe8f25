package io.github.seqtrawl.internal.classic.algebra;

import io.github.seqtrawl.internal.regex.MotifAutomaton.Ending;
import io.github.seqtrawl.internal.regex.MotifAutomaton.Stepper;

/** A word, and as much of its surroundings as an anchor can see. */
record Witness(boolean isAtStart, String word, Ending ending) {
    boolean isMatchOf(Stepper motif) {
        int[] states = motif.entry(isAtStart);
        for (int index = 0; index < word.length() && states.length > 0; index++) {
            states = motif.after(states, word.charAt(index));
        }
        return motif.accepts(states, ending);
    }

    /** Returns the shortest sequence that holds the word so, with a filler to keep it off an end. */
    String sequence(char filler) {
        String after = switch (ending) {
            case END_OF_SEQUENCE -> "";
            case MORE_LETTERS -> String.valueOf(filler);
            case CLOSING_STOP -> "*";
        };
        return (isAtStart ? word : filler + word) + after;
    }
}
