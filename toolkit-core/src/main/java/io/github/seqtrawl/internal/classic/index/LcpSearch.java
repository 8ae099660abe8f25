package io.github.seqtrawl.internal.classic.index;

import java.util.Arrays;

/**
 * Binary search in a suffix array that never compares a letter of the pattern twice with success. It keeps an anchor,
 * the suffix that has matched furthest. A table of longest common prefixes, with an entry for each interval that the
 * search can meet, tells if the middle suffix leaves the anchor sooner, which settles its side without reading.
 *
 * <p>O(n) time and space for the table; O(m + log n) search.
 *
 * <p>Manber and Myers, "Suffix arrays: a new method for on-line string searches", SIAM Journal on Computing 22, 1993;
 * the table is by Kasai, Lee, Arimura, Arikawa and Park, CPM, 2001.
 */
final class LcpSearch implements SubstringIndex {
    /** The rank of an imagined suffix before all others. Another stands after them; neither shares a letter. */
    private static final int BEFORE_ALL = -1;

    private final byte[] text;
    private final int[] suffixes;
    private final int[] ranks;
    /** For each rank, the letters that its suffix shares with the one before. */
    private final int[] sharedWithPrevious;
    /** For each rank, the letters shared by the two ends of the interval whose middle it is. */
    private final int[] sharedAround;

    private enum Side {
        BEFORE_MATCHES,
        AFTER_MATCHES
    }

    /** The first rank after a pattern, and a rank whose suffix matches the most letters of it. */
    private record Place(int rank, int anchor, int matched) {}

    LcpSearch(byte[] text, int[] suffixes) {
        this.text = text;
        this.suffixes = suffixes;
        ranks = new int[text.length];
        for (int rank = 0; rank < suffixes.length; rank++) {
            ranks[suffixes[rank]] = rank;
        }
        sharedWithPrevious = new int[text.length + 1];
        sharedAround = new int[text.length];
        fillNeighbours();
        fillIntervals(BEFORE_ALL, text.length);
    }

    @Override
    public int count(byte[] pattern) {
        return bound(pattern, Side.AFTER_MATCHES) - bound(pattern, Side.BEFORE_MATCHES);
    }

    @Override
    public int[] starts(byte[] pattern) {
        return Arrays.copyOfRange(suffixes, bound(pattern, Side.BEFORE_MATCHES), bound(pattern, Side.AFTER_MATCHES));
    }

    @Override
    public int[] matchLengths(byte[] query) {
        int[] lengths = new int[query.length];
        int anchor = BEFORE_ALL;
        int known = 0;
        for (int start = 0; start < query.length; start++) {
            Place place = search(query, start, anchor, known, Side.BEFORE_MATCHES);
            lengths[start] = place.matched();
            // Without its first letter this match is the anchor of the next search, so no letter is matched again.
            known = Math.max(0, place.matched() - 1);
            anchor = known == 0 ? BEFORE_ALL : ranks[suffixes[place.anchor()] + 1];
        }
        return lengths;
    }

    private int bound(byte[] pattern, Side side) {
        return search(pattern, 0, BEFORE_ALL, 0, side).rank();
    }

    /** Places the word's letters from a start on, given a suffix that is known to match so many of them. */
    private Place search(byte[] word, int start, int firstAnchor, int known, Side side) {
        int low = BEFORE_ALL;
        int high = suffixes.length;
        int anchor = firstAnchor;
        int matched = known;
        while (high - low > 1) {
            int middle = middle(low, high);
            boolean middleIsBefore;
            if (shared(Math.min(anchor, middle), Math.max(anchor, middle), low, high) < matched) {
                middleIsBefore = middle < anchor;
            } else {
                anchor = middle;
                int suffix = suffixes[middle];
                while (start + matched < word.length && text[suffix + matched] == word[start + matched]) {
                    matched++;
                }
                middleIsBefore = start + matched == word.length
                        ? side == Side.AFTER_MATCHES
                        : text[suffix + matched] < word[start + matched];
            }
            if (middleIsBefore) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return new Place(high, anchor, matched);
    }

    /**
     * Returns the letters shared by two ranks inside an interval of the search. For its middle and one of its ends,
     * which is all that a fresh search asks, this takes constant time.
     */
    private int shared(int first, int last, int low, int high) {
        if (first >= last) {
            return Integer.MAX_VALUE;
        }
        int middle = middle(low, high);
        if (first == low && last == high) {
            return high - low == 1 ? sharedWithPrevious[high] : sharedAround[middle];
        }
        return Math.min(
                shared(first, Math.min(last, middle), low, middle),
                shared(Math.max(first, middle), last, middle, high));
    }

    /** Goes in text order, where a suffix shares at most one letter fewer than the one before it did. */
    private void fillNeighbours() {
        int shared = 0;
        // The last suffix is the end mark alone, which ranks first.
        for (int start = 0; start < text.length - 1; start++) {
            int previous = suffixes[ranks[start] - 1];
            while (text[start + shared] == text[previous + shared]) {
                shared++;
            }
            sharedWithPrevious[ranks[start]] = shared;
            shared = Math.max(0, shared - 1);
        }
    }

    private int fillIntervals(int low, int high) {
        if (high - low == 1) {
            return sharedWithPrevious[high];
        }
        int middle = middle(low, high);
        sharedAround[middle] = Math.min(fillIntervals(low, middle), fillIntervals(middle, high));
        return sharedAround[middle];
    }

    private static int middle(int low, int high) {
        return low + (high - low) / 2;
    }
}
