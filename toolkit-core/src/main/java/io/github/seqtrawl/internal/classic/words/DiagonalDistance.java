package io.github.seqtrawl.internal.classic.words;

import java.util.Arrays;

/**
 * Edit distance by diagonal transitions: for each number of edits in turn, keeps only how far each diagonal of the
 * table gets, and slides along equal letters for free.
 *
 * <p>O(d min(m, n)) time for distance d, and O(m + n) space.
 *
 * <p>Ukkonen, "Algorithms for approximate string matching", Information and Control 64, 1985.
 */
public final class DiagonalDistance {
    private static final int UNREACHED = Integer.MIN_VALUE / 2;

    private DiagonalDistance() {}

    public static int between(byte[] rows, byte[] columns) {
        // A diagonal is column minus row. Its entry, at origin + diagonal, is the furthest row reached.
        int origin = rows.length + 1;
        int[] furthest = new int[origin + columns.length + 2];
        Arrays.fill(furthest, UNREACHED);
        furthest[origin] = slide(rows, columns, 0, 0);
        int goal = columns.length - rows.length;
        int most = Math.max(rows.length, columns.length);
        int edits = 0;
        while (furthest[origin + goal] < rows.length) {
            edits++;
            // Diagonals too far from the goal to reach it within the greatest possible distance are left out.
            int first = Math.max(Math.max(-edits, -rows.length), goal - (most - edits));
            int last = Math.min(Math.min(edits, columns.length), goal + (most - edits));
            int left = furthest[origin + first - 1];
            for (int diagonal = first; diagonal <= last; diagonal++) {
                int here = furthest[origin + diagonal];
                int row = Math.max(left, Math.max(here, furthest[origin + diagonal + 1]) + 1);
                row = Math.min(row, Math.min(rows.length, columns.length - diagonal));
                furthest[origin + diagonal] = slide(rows, columns, row, diagonal);
                left = here;
            }
        }
        return edits;
    }

    private static int slide(byte[] rows, byte[] columns, int fromRow, int diagonal) {
        int row = fromRow;
        while (row < rows.length && row + diagonal < columns.length && rows[row] == columns[row + diagonal]) {
            row++;
        }
        return row;
    }
}
