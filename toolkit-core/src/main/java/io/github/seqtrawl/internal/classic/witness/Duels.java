package io.github.seqtrawl.internal.classic.witness;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Overlaps;
import java.util.function.IntConsumer;

/**
 * Matching by duels: two overlapping windows whose distance is not a period want different letters at some position, the
 * witness, so one comparison there removes one of them. The survivors agree wherever they overlap, and one more pass
 * checks them all with a comparison for each letter.
 *
 * <p>O(m) preprocessing; at most 2n - m comparisons and O(n) space.
 *
 * <p>Vishkin, "Optimal parallel pattern matching in strings", Information and Control 67, 1985.
 */
public final class Duels implements Finder {
    private final byte[] pattern;
    /** For each distance that is not a period, the witness as an offset in the later window. */
    private final int[] witnesses;

    public Duels(byte[] pattern) {
        this.pattern = pattern;
        witnesses = Overlaps.prefixes(pattern);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int[] survivors = new int[Math.max(0, text.length() - pattern.length + 1)];
        int count = fightDuels(text, survivors);
        int checkedEnd = 0;
        int lastMismatch = -1;
        for (int index = 0; index < count; index++) {
            int start = survivors[index];
            if (start > lastMismatch) {
                int matched = text.matchRightward(start, pattern, Math.max(0, checkedEnd - start), pattern.length);
                checkedEnd = start + matched;
                if (matched == pattern.length) {
                    found.accept(start);
                } else {
                    lastMismatch = checkedEnd;
                }
            }
        }
    }

    /** Fills a stack with starts that all agree and returns its height. Agreeing with the top is agreeing with all. */
    private int fightDuels(Text text, int[] stack) {
        int height = 0;
        for (int challenger = 0; challenger < stack.length; challenger++) {
            boolean alive = true;
            while (alive && height > 0 && !agree(challenger - stack[height - 1])) {
                int witness = witnesses[challenger - stack[height - 1]];
                alive = text.has(challenger + witness, pattern[witness]);
                if (alive) {
                    height--;
                }
            }
            if (alive) {
                stack[height++] = challenger;
            }
        }
        return height;
    }

    private boolean agree(int distance) {
        return distance >= pattern.length || distance + witnesses[distance] == pattern.length;
    }
}
