package io.github.seqtrawl.internal.regex;

import io.github.seqtrawl.internal.regex.Nfa.Kind;
import java.util.Arrays;

/** The states in which an automaton waits at one border of the text, in the order in which they were reached. */
final class StateSet {
    private final int[] members;
    private final int[] pending;
    /** A state has been reached if its mark equals {@link #generation}, so clearing costs nothing. */
    private final long[] marks;

    private long generation;
    private int size;
    private boolean isAtStart;
    private boolean isAtEnd;

    StateSet(int mostStates) {
        members = new int[mostStates];
        pending = new int[mostStates];
        marks = new long[mostStates];
    }

    /** Empties the set for a border that may be the start or the end of a record. */
    void clear(boolean atStart, boolean atEnd) {
        generation++;
        size = 0;
        isAtStart = atStart;
        isAtEnd = atEnd;
    }

    /** Adds what a state leads to without reading: states that read, that accept, or that wait for the end. */
    void addClosure(Nfa nfa, int origin) {
        int waiting = push(origin, 0);
        while (waiting > 0) {
            int state = pending[--waiting];
            Kind kind = nfa.kinds[state];
            if (kind == Kind.FORKS) {
                waiting = push(nfa.successors[state], push(nfa.alternatives[state], waiting));
            } else if (kind == Kind.NEEDS_START ? isAtStart : (kind == Kind.NEEDS_END && isAtEnd)) {
                waiting = push(nfa.successors[state], waiting);
            } else if (kind != Kind.NEEDS_START) {
                members[size++] = state;
            }
        }
    }

    private int push(int state, int waiting) {
        if (marks[state] == generation) {
            return waiting;
        }
        marks[state] = generation;
        pending[waiting] = state;
        return waiting + 1;
    }

    boolean accepts() {
        return marks[Nfa.ACCEPT] == generation;
    }

    int size() {
        return size;
    }

    int get(int index) {
        return members[index];
    }

    int[] toSortedArray() {
        int[] sorted = Arrays.copyOf(members, size);
        Arrays.sort(sorted);
        return sorted;
    }
}
