package io.github.seqtrawl.io.internal.motif;

import static io.github.seqtrawl.io.internal.motif.MatrixText.BASES;

import io.github.seqtrawl.io.BadInputException;
import java.util.ArrayList;
import java.util.List;

/** Reads JASPAR matrices: a row for each base, either bare numbers or {@code A [ 1 2 ]}, under an optional header. */
final class JasparReader {
    private final MatrixText text;

    JasparReader(MatrixText text) {
        this.text = text;
    }

    void read() throws BadInputException {
        for (boolean isFirst = true; text.next(); isFirst = false) {
            int firstLine = text.lineNumber();
            boolean hasHeader = text.line().startsWith(">");
            if (!hasHeader && !isFirst) {
                throw text.fault("a JASPAR matrix has four rows, one for each base, and the next starts with '>'");
            }
            String id = hasHeader ? MatrixText.words(text.line().substring(1)).get(0) : "";
            String name = id.isEmpty() ? text.fileStem() : id;
            double[][] rows = new double[BASES][];
            int width = 0;
            for (int row = 0; row < BASES; row++) {
                if ((hasHeader || row > 0) && (!text.next() || text.line().startsWith(">"))) {
                    throw text.faultAt(firstLine, "matrix '" + name + "' has " + row + " rows, not one for each base");
                }
                int length = readRow(row, rows);
                if (row > 0 && length != width) {
                    throw text.fault("this row has " + length + " counts, but the one before has " + width);
                }
                width = length;
            }
            List<double[]> positions = new ArrayList<>();
            for (int at = 0; at < width; at++) {
                positions.add(new double[] {rows[0][at], rows[1][at], rows[2][at], rows[3][at]});
            }
            text.addCountsOrFrequencies(name, positions, firstLine);
        }
    }

    /** Stores the current line under its label, or without one in its turn, and returns its length. */
    private int readRow(int turn, double[][] rows) throws BadInputException {
        String line = text.line();
        if (line.contains("[") != line.contains("]")) {
            throw text.fault("this row's brackets do not pair up");
        }
        List<String> words = MatrixText.words(line.replaceAll("[\\[\\]|:]", " "));
        int label = MatrixText.base(words.get(0));
        double[] counts = text.counts(words.subList(label < 0 ? 0 : 1, words.size()));
        int base = label < 0 ? turn : label;
        if (rows[base] != null) {
            throw text.fault("this is the second row for " + "ACGT".charAt(base));
        }
        rows[base] = counts;
        return counts.length;
    }
}
