package io.github.seqtrawl.internal.edit;

/**
 * Spells out a hit's alignment along the forward strand. As in SAM, with the pattern as the read, {@code I} is a letter
 * that only the pattern has and {@code D} one that only the text has. Of equally good alignments it takes the one
 * without gaps, or else the one whose edits lie furthest left.
 */
public final class Cigar {
    private final StringBuilder spelled = new StringBuilder();
    private char operation = '=';
    private int count;

    private Cigar() {}

    /** Returns the alignment of the hit at {@code text[start, end)}, which has this distance. */
    public static String of(EditProbe probe, byte[] text, int start, int end, int distance) {
        Cigar cigar = new Cigar();
        if (end - start == probe.length() && cigar.addWithoutGaps(probe, text, start) == distance) {
            return cigar.finish();
        }
        cigar = new Cigar();
        cigar.add('=', probe.coreFrom());
        cigar.addCore(probe, text, start + probe.coreFrom(), end - probe.rightFlank(), distance);
        cigar.add('=', probe.rightFlank());
        return cigar.finish();
    }

    /** Returns the number of mismatches. */
    private int addWithoutGaps(EditProbe probe, byte[] text, int start) {
        int mismatches = 0;
        for (int offset = 0; offset < probe.length(); offset++) {
            boolean matches = probe.rule().matches(probe.probe().letters()[offset], text[start + offset]);
            mismatches += matches ? 0 : 1;
            add(matches ? '=' : 'X', 1);
        }
        return mismatches;
    }

    /** Aligns from the right end, so that tracing back runs from left to right and meets each edit as early as can be. */
    private void addCore(EditProbe probe, byte[] text, int from, int to, int distance) {
        int rows = probe.coreLength();
        int letters = to - from;
        Wavefront wavefront = new Wavefront();
        for (int edits = 0; edits < distance; edits++) {
            wavefront.spread(edits, probe, text, to, -1, letters);
        }
        int editsLeft = distance;
        while (editsLeft > 0) {
            char next = '=';
            if (wavefront.reaches(editsLeft - 1, rows - 1, letters - 1)) {
                next = 'X';
            } else if (wavefront.reaches(editsLeft - 1, rows, letters - 1)) {
                next = 'D';
            } else if (wavefront.reaches(editsLeft - 1, rows - 1, letters)) {
                next = 'I';
            } else if (rows == 0 || letters == 0) {
                throw new IllegalStateException("a hit does not have its distance of " + distance);
            }
            add(next, 1);
            rows -= next == 'D' ? 0 : 1;
            letters -= next == 'I' ? 0 : 1;
            editsLeft -= next == '=' ? 0 : 1;
        }
        add('=', rows);
    }

    private void add(char next, int times) {
        if (times > 0 && next != operation) {
            endRun();
            operation = next;
        }
        count += times;
    }

    private void endRun() {
        if (count > 0) {
            spelled.append(count).append(operation);
        }
        count = 0;
    }

    private String finish() {
        endRun();
        return spelled.toString();
    }
}
