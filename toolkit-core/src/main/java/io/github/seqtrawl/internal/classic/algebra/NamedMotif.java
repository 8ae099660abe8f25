package io.github.seqtrawl.internal.classic.algebra;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.internal.regex.MotifAutomaton;
import io.github.seqtrawl.internal.regex.Syntax;

/** A motif's automaton, with its name for messages and the alphabet that it reads. */
public record NamedMotif(String name, Alphabet alphabet, MotifAutomaton automaton) {
    void checkComparable(NamedMotif other) {
        if (alphabet != other.alphabet) {
            throw cannotCompare(other, "one is for DNA and the other for protein");
        }
    }

    InvalidQueryException cannotCompare(NamedMotif other, String cause) {
        String partner = other.automaton == MotifAutomaton.NOTHING ? "any other" : Syntax.describe(other.name);
        return new InvalidQueryException(Syntax.describe(name) + " cannot be compared with " + partner + ": " + cause);
    }
}
