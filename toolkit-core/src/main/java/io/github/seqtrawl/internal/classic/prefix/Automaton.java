package io.github.seqtrawl.internal.classic.prefix;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Borders;
import java.util.function.IntConsumer;

/**
 * Search with a deterministic automaton whose state is the longest prefix of the pattern that ends the text read so far.
 *
 * <p>O(m σ) preprocessing and space; the search reads each letter exactly once.
 *
 * <p>Aho, Hopcroft and Ullman, "The design and analysis of computer algorithms", 1974.
 */
public final class Automaton implements Finder {
    private final int length;
    /** States are held as the offsets of their rows, which saves a multiplication for each letter. */
    private final int[] targets;

    private final int accepting;

    public Automaton(byte[] pattern, int alphabetSize) {
        length = pattern.length;
        accepting = length * alphabetSize;
        targets = new int[accepting + alphabetSize];
        int[] borders = Borders.longest(pattern);
        for (int matched = 0; matched <= length; matched++) {
            int row = matched * alphabetSize;
            if (matched > 0) {
                System.arraycopy(targets, borders[matched] * alphabetSize, targets, row, alphabetSize);
            }
            if (matched < length) {
                targets[row + pattern[matched]] = row + alphabetSize;
            }
        }
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int state = 0;
        for (int position = 0; position < text.length(); position++) {
            state = targets[state + text.at(position)];
            if (state == accepting) {
                found.accept(position + 1 - length);
            }
        }
    }
}
