package io.github.seqtrawl.internal.classic.tables;

import java.util.Arrays;

/** The transition table of an automaton under construction. State 0 is the initial state, and no edge leads to it. */
public final class Transitions {
    public static final int INITIAL = 0;
    public static final int NONE = 0;

    private static final int LARGEST_TABLE = Integer.MAX_VALUE - 8;

    private final int alphabetSize;
    private int[] targets;
    private int states = 1;

    public Transitions(int alphabetSize) {
        this.alphabetSize = alphabetSize;
        this.targets = new int[alphabetSize];
    }

    public int states() {
        return states;
    }

    public int target(int state, int letter) {
        return targets[state * alphabetSize + letter];
    }

    public void setTarget(int state, int letter, int target) {
        targets[state * alphabetSize + letter] = target;
    }

    /** Adds a state without edges. */
    public int addState() {
        int needed = Math.multiplyExact(states + 1, alphabetSize);
        if (needed > targets.length) {
            targets = Arrays.copyOf(targets, (int) Math.min(LARGEST_TABLE, needed * 3L / 2));
        }
        return states++;
    }

    /** Adds a state with the edges of another. */
    public int addCopyOf(int state) {
        int copy = addState();
        System.arraycopy(targets, state * alphabetSize, targets, copy * alphabetSize, alphabetSize);
        return copy;
    }

    /** Returns the state that a non-empty word leads to, or {@link #NONE}. */
    public int find(byte[] word) {
        int state = target(INITIAL, word[0]);
        for (int index = 1; index < word.length && state != NONE; index++) {
            state = target(state, word[index]);
        }
        return state;
    }

    /** Spells {@code word[from, to)} from the initial state, as in a trie, and returns the state reached. */
    public int insert(byte[] word, int from, int to) {
        int state = INITIAL;
        for (int index = from; index < to; index++) {
            if (target(state, word[index]) == NONE) {
                setTarget(state, word[index], addState());
            }
            state = target(state, word[index]);
        }
        return state;
    }
}
