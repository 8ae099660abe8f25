package io.github.seqtrawl.internal.classic.tables;

/**
 * The directed acyclic word graph, or suffix automaton: the smallest automaton that accepts the suffixes of a word. A
 * state stands for the factors that end at the same set of positions. It is built one letter at a time.
 *
 * <p>At most 2m states, built in O(m σ) time and space.
 *
 * <p>Blumer, Blumer, Haussler, Ehrenfeucht, Chen and Seiferas, "The smallest automaton recognizing the subwords of a
 * text", Theoretical Computer Science 40, 1985.
 */
public final class Dawg {
    public static final int NO_LINK = -1;

    /** With any alphabet of sequences, the transition table then fits one array. */
    private static final int MAX_LENGTH = 30_000_000;

    private final Transitions transitions;
    private final int[] longest;
    private final int[] links;
    private final int[] firstEnds;
    private final boolean[] terminal;

    public Dawg(byte[] word, int alphabetSize) {
        int mostStates = 2 * word.length + 1;
        transitions = new Transitions(alphabetSize);
        longest = new int[mostStates];
        links = new int[mostStates];
        firstEnds = new int[mostStates];
        terminal = new boolean[mostStates];
        links[Transitions.INITIAL] = NO_LINK;
        int last = Transitions.INITIAL;
        for (byte letter : word) {
            last = append(last, letter);
        }
        for (int state = last; state != NO_LINK; state = links[state]) {
            terminal[state] = true;
        }
    }

    /** Refuses, before any memory is spent, more letters than an automaton can take. */
    public static void checkLength(long letters) {
        if (letters > MAX_LENGTH) {
            throw new IllegalArgumentException(letters + " letters are more than the limit of " + MAX_LENGTH);
        }
    }

    public int states() {
        return transitions.states();
    }

    /** Returns the state after a letter, or {@link Transitions#NONE}. */
    public int target(int state, int letter) {
        return transitions.target(state, letter);
    }

    /** Returns the length of the state's longest factor. */
    public int longest(int state) {
        return longest[state];
    }

    /** Returns the state of the longest suffix that ends at more positions than this state's factors do. */
    public int link(int state) {
        return links[state];
    }

    /** Returns the position after the first occurrence of the state's factors. */
    public int firstEnd(int state) {
        return firstEnds[state];
    }

    /** Tells whether the state's factors are suffixes of the word. */
    public boolean isTerminal(int state) {
        return terminal[state];
    }

    private int append(int last, int letter) {
        int added = transitions.addState();
        longest[added] = longest[last] + 1;
        firstEnds[added] = longest[added];
        int state = last;
        while (state != NO_LINK && target(state, letter) == Transitions.NONE) {
            transitions.setTarget(state, letter, added);
            state = links[state];
        }
        links[added] = state == NO_LINK ? Transitions.INITIAL : solidTarget(state, letter);
        return added;
    }

    /** Returns the target of an edge, first splitting off its longer factors if it has any. */
    private int solidTarget(int source, int letter) {
        int target = target(source, letter);
        if (longest[target] == longest[source] + 1) {
            return target;
        }
        int clone = transitions.addCopyOf(target);
        longest[clone] = longest[source] + 1;
        firstEnds[clone] = firstEnds[target];
        links[clone] = links[target];
        links[target] = clone;
        for (int state = source; state != NO_LINK && target(state, letter) == target; state = links[state]) {
            transitions.setTarget(state, letter, clone);
        }
        return clone;
    }
}
