package io.github.seqtrawl.internal.classic.suffix;

import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.tables.BoyerMooreShifts;
import io.github.seqtrawl.internal.classic.tables.Overlaps;
import java.util.function.IntConsumer;

/**
 * Apostolico-Giancarlo: {@link BoyerMoore} that notes, at the end of every window, how long a suffix matched there. A
 * later window that meets a note sets it against the pattern's own suffix lengths, and either jumps over it or knows
 * the outcome at once.
 *
 * <p>O(m + σ) preprocessing and O(m) notes; at most 3n/2 comparisons.
 *
 * <p>Apostolico and Giancarlo, "The Boyer-Moore-Galil string searching strategies revisited", SIAM Journal on Computing
 * 15, 1986; the bound is from Crochemore and Lecroq, Information Processing Letters 63, 1997.
 */
public final class ApostolicoGiancarlo implements Finder {
    private final byte[] pattern;
    private final BoyerMooreShifts shifts;
    private final int[] suffixes;

    public ApostolicoGiancarlo(byte[] pattern, int alphabetSize) {
        this.pattern = pattern;
        shifts = new BoyerMooreShifts(pattern, alphabetSize);
        suffixes = Overlaps.suffixes(pattern);
    }

    @Override
    public void search(Text text, IntConsumer found) {
        int last = pattern.length - 1;
        Notes notes = new Notes(pattern.length);
        int start = 0;
        while (start + last < text.length()) {
            int mismatch = firstMismatch(text, start, notes);
            notes.put(start + last, last - mismatch);
            if (mismatch < 0) {
                found.accept(start);
            }
            start += mismatch < 0 ? shifts.period() : shifts.longest(mismatch, text.at(start + mismatch));
        }
    }

    private int firstMismatch(Text text, int start, Notes notes) {
        int offset = pattern.length - 1;
        while (offset >= 0) {
            int inText = notes.suffixEndingAt(start + offset);
            if (inText > 0) {
                int inPattern = suffixes[pattern.length - 1 - offset];
                if (inText != inPattern) {
                    return offset - Math.min(inText, inPattern);
                }
                offset -= inText;
            } else if (text.has(start + offset, pattern[offset])) {
                offset--;
            } else {
                break;
            }
        }
        return offset;
    }

    /** A ring of the notes that can still lie under the window. */
    private static final class Notes {
        private final int[] positions;
        private final int[] lengths;
        private final int mask;

        Notes(int window) {
            int size = 2 * Integer.highestOneBit(window);
            positions = new int[size];
            lengths = new int[size];
            mask = size - 1;
        }

        void put(int position, int length) {
            positions[position & mask] = position;
            lengths[position & mask] = length;
        }

        int suffixEndingAt(int position) {
            return positions[position & mask] == position ? lengths[position & mask] : 0;
        }
    }
}
