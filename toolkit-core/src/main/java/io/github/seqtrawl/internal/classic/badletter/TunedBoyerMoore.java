package io.github.seqtrawl.internal.classic.badletter;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.Shifts;
import java.util.function.IntConsumer;

/**
 * Tuned Boyer-Moore: {@link Horspool} with a skip loop. The pattern's last letter has shift 0, so three shifts can be
 * made blindly in a row, and the window stays put once it ends in that letter. The original stops the loop with a
 * sentinel after the text; this one shifts singly near the end.
 *
 * <p>O(m + σ) preprocessing; O(mn) search.
 *
 * <p>Hume and Sunday, "Fast string searching", Software: Practice and Experience 21, 1991.
 */
public final class TunedBoyerMoore implements Finder {
    private final byte[] pattern;
    private final int[] skips;
    private final int shiftAfterAttempt;

    public TunedBoyerMoore(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        int last = pattern.length - 1;
        skips = Shifts.badLetter(pattern, last, alphabetSize);
        shiftAfterAttempt = skips[pattern[last]];
        skips[pattern[last]] = 0;
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int last = pattern.length - 1;
        int blindLimit = text.length() - 3 * pattern.length;
        int end = last;
        while (end < text.length()) {
            int skip = skips[text.at(end)];
            while (skip != 0 && end < blindLimit) {
                end += skip;
                end += skips[text.at(end)];
                end += skips[text.at(end)];
                skip = skips[text.at(end)];
            }
            if (skip == 0 && text.matches(end - last, pattern, 0, last)) {
                found.accept(end - last);
            }
            end += skip == 0 ? shiftAfterAttempt : skip;
        }
    }
}
