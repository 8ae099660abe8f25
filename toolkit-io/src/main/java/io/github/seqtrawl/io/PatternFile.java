package io.github.seqtrawl.io;

import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.internal.query.NamedPattern;
import io.github.seqtrawl.io.internal.pattern.Columns;
import io.github.seqtrawl.io.internal.pattern.PatternFileReader;
import io.github.seqtrawl.io.internal.text.TextLines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The patterns of a file, as {@code seqtrawl find -f} reads them: FASTA, one a line, or a sheet, in any common encoding
 * and without vendors' notation. It is immutable.
 *
 * <pre>{@code
 * Searcher searcher = PatternFile.read(Path.of("primers.csv")).addTo(Searcher.dna()).mismatches(1).build();
 * }</pre>
 */
public final class PatternFile {
    private final List<NamedPattern> patterns;
    private final List<String> notes;

    private PatternFile(List<NamedPattern> patterns, List<String> notes) {
        this.patterns = patterns;
        this.notes = List.copyOf(notes);
    }

    /**
     * Reads a file.
     *
     * @throws BadInputException if it holds no pattern or a broken one, or if it does not tell its sequence column
     */
    public static PatternFile read(Path file) throws IOException {
        return read(file, Columns.AUTOMATIC);
    }

    /** Reads a sheet whose sequences stand in the column with this heading, or with this number counted from 1. */
    public static PatternFile read(Path file, String sequenceColumn) throws IOException {
        return read(file, new Columns(List.of(sequenceColumn), null));
    }

    private static PatternFile read(Path file, Columns columns) throws IOException {
        List<String> notes = new ArrayList<>();
        try (TextLines lines = TextLines.open(file)) {
            return new PatternFile(
                    PatternFileReader.read(lines, columns, notes::add).patterns(), notes);
        }
    }

    /** Adds the patterns to a builder, in the file's order, and returns the builder. */
    public Searcher.Builder addTo(Searcher.Builder builder) {
        for (NamedPattern pattern : patterns) {
            builder.pattern(pattern.name(), pattern.text());
        }
        return builder;
    }

    /** Returns a sentence for each row that was left out although it might have been meant as a pattern. */
    public List<String> notes() {
        return notes;
    }
}
