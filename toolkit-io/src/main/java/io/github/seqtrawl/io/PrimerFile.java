package io.github.seqtrawl.io;

import io.github.seqtrawl.io.internal.pattern.Columns;
import io.github.seqtrawl.io.internal.pattern.PatternFileReader;
import io.github.seqtrawl.io.internal.pattern.PrimerSheet;
import io.github.seqtrawl.io.internal.pcr.PrimerSheets;
import io.github.seqtrawl.io.internal.text.TextLines;
import io.github.seqtrawl.pcr.Pcr;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The primers of a file, as {@code seqtrawl pcr -f} reads them: rows of name, forward and reverse primer, or any
 * {@link PatternFile} of single primers, which are paired as by {@link Pcr.Builder#primer}. It is immutable.
 *
 * <pre>{@code
 * Pcr pcr = PrimerFile.read(Path.of("scheme.tsv")).addTo(Pcr.builder()).mismatches(1).build();
 * }</pre>
 */
public final class PrimerFile {
    private final PrimerSheet sheet;
    private final List<String> notes;

    private PrimerFile(PrimerSheet sheet, List<String> notes) {
        this.sheet = sheet;
        this.notes = List.copyOf(notes);
    }

    /**
     * Reads a file.
     *
     * @throws BadInputException if it holds no primer or a broken one, or if it does not tell its sequence columns
     */
    public static PrimerFile read(Path file) throws IOException {
        List<String> notes = new ArrayList<>();
        try (TextLines lines = TextLines.open(file)) {
            return new PrimerFile(PatternFileReader.readPrimers(lines, Columns.AUTOMATIC, notes::add), notes);
        }
    }

    /** Adds the primers to a builder, in the file's order, and returns the builder. */
    public Pcr.Builder addTo(Pcr.Builder builder) {
        PrimerSheets.addTo(builder, sheet);
        return builder;
    }

    /** Returns a sentence for each row that was left out although it might have been meant as a primer. */
    public List<String> notes() {
        return notes;
    }
}
