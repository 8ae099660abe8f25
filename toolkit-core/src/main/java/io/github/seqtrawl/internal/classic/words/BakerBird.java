package io.github.seqtrawl.internal.classic.words;

import io.github.seqtrawl.internal.alphabet.Codes;
import io.github.seqtrawl.internal.classic.tables.Borders;
import io.github.seqtrawl.internal.classic.tables.Dawg;
import io.github.seqtrawl.internal.classic.tables.Transitions;
import io.github.seqtrawl.sequence.BlockStart;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.Queue;

/**
 * Finds a block of letters in a larger one. The block's rows have one length, so an Aho-Corasick automaton of them is in
 * a state of its own at the end of each different row. That turns the block into a word of states, which is sought
 * down every column as by Morris and Pratt.
 *
 * <p>O(m σ) preprocessing for a block of m letters; then one look-up and at most two comparisons a letter on average.
 *
 * <p>Bird, "Two dimensional pattern matching", Information Processing Letters 6, 1977; Baker, "A technique for
 * extending rapid exact-match string matching to arrays of more than one dimension", SIAM Journal on Computing 7, 1978.
 */
public final class BakerBird {
    private final int width;
    private final Codes codes;
    private final Transitions automaton;
    /** The state at the end of each row of the block. */
    private final int[] rowStates;
    /** For each number of rows from the top, the most rows that both begin and end them. */
    private final int[] borders;

    private long comparisons;

    /** Takes one or more rows in upper case, of one length above 0. */
    public BakerBird(List<byte[]> block) {
        width = block.get(0).length;
        Dawg.checkLength((long) width * block.size());
        codes = Codes.ofCharactersIn(block);
        automaton = new Transitions(codes.width());
        rowStates = block.stream()
                .mapToInt(row -> automaton.insert(codes.columns(row), 0, width))
                .toArray();
        completeAutomaton();
        borders = new int[rowStates.length + 1];
        borders[0] = Borders.NONE;
        for (int row = 0; row < rowStates.length; row++) {
            borders[row + 1] = rowsMatchedAfter(borders[row], rowStates[row]);
        }
    }

    /** Returns the top left corner of each occurrence in rows of one length, by row and then by column. */
    public List<BlockStart> search(List<byte[]> rows) {
        List<BlockStart> found = new ArrayList<>();
        int[] rowsMatched = new int[rows.isEmpty() ? 0 : rows.get(0).length];
        for (int row = 0; row < rows.size(); row++) {
            byte[] letters = rows.get(row);
            int state = Transitions.INITIAL;
            for (int column = 0; column < letters.length; column++) {
                state = automaton.target(state, codes.column(letters[column]));
                rowsMatched[column] = rowsMatchedAfter(rowsMatched[column], state);
                if (rowsMatched[column] == rowStates.length) {
                    found.add(new BlockStart(row + 1 - rowStates.length, column + 1 - width));
                    rowsMatched[column] = borders[rowStates.length];
                }
            }
        }
        return List.copyOf(found);
    }

    /** Returns how often states were compared so far, in preprocessing too. */
    long comparisons() {
        return comparisons;
    }

    private int rowsMatchedAfter(int matchedBefore, int state) {
        for (int matched = matchedBefore; matched != Borders.NONE; matched = borders[matched]) {
            comparisons++;
            if (rowStates[matched] == state) {
                return matched + 1;
            }
        }
        return 0;
    }

    /** Gives each state of the trie, by depth, the edges that it lacks from its longest proper suffix in the trie. */
    private void completeAutomaton() {
        int[] suffixes = new int[automaton.states()];
        Queue<Integer> pending = new ArrayDeque<>(List.of(Transitions.INITIAL));
        while (!pending.isEmpty()) {
            int state = pending.remove();
            for (int letter = 0; letter < codes.width(); letter++) {
                int viaSuffix = state == Transitions.INITIAL ? state : automaton.target(suffixes[state], letter);
                int child = automaton.target(state, letter);
                if (child == Transitions.NONE) {
                    automaton.setTarget(state, letter, viaSuffix);
                } else {
                    suffixes[child] = viaSuffix;
                    pending.add(child);
                }
            }
        }
    }
}
