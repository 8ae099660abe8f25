package io.github.seqtrawl.internal.regex;

/**
 * Keeps a leftmost-longest search linear. In a text without C, {@code A|A.*C} reads to the end from every A, only to
 * settle for one letter.
 *
 * <p>At checkpoints, the states of each attempt are noted. The next attempt starts where this one's match ends, so it
 * meets only notes from beyond that, of states that led to no match, and stops if it brings no other. Each pass of a
 * checkpoint thus notes a new state, which bounds the passes by the size of the automaton. The notes take 2 bits a
 * letter, and none until an attempt runs far.
 *
 * <p>T. Reps, "Maximal-munch" tokenization in linear time, ACM TOPLAS 20(2), 1998.
 */
final class DeadEnds {
    private static final int LETTERS_PER_WORD_SHIFT = 5;
    private static final int FREE_LETTERS = 32;

    private final int words;
    private final int spacingShift;
    private final int spacingMask;
    private final int from;
    private final int to;
    private long[] notes = {};

    /** Serves attempts within {@code letters[from, to)}, all with the same limit. */
    DeadEnds(Nfa nfa, int from, int to) {
        this.from = from;
        this.to = to;
        words = (nfa.size() + Long.SIZE - 1) / Long.SIZE;
        spacingShift = LETTERS_PER_WORD_SHIFT + Integer.SIZE - Integer.numberOfLeadingZeros(words - 1);
        spacingMask = (1 << spacingShift) - 1;
    }

    /** Tells whether an attempt, whose best match so far has this end, should visit the checkpoint at an index. */
    boolean isDue(int index, int matchEnd) {
        return index - matchEnd >= FREE_LETTERS && (index & spacingMask) == 0;
    }

    /** Notes the states of an attempt and tells whether all were noted before. */
    boolean visit(int index, int[] states) {
        if (notes.length == 0) {
            notes = new long[(((to - from) >>> spacingShift) + 1) * words];
        }
        int offset = ((index - from) >>> spacingShift) * words;
        long fresh = 0;
        for (int state : states) {
            int word = offset + state / Long.SIZE;
            fresh |= ~notes[word] & (1L << state);
            notes[word] |= 1L << state;
        }
        return fresh == 0;
    }
}
