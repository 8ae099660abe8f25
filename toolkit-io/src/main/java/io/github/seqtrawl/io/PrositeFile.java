package io.github.seqtrawl.io;

import io.github.seqtrawl.PatternSyntax;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.internal.query.NamedPattern;
import io.github.seqtrawl.io.internal.motif.ExpressionReader;
import io.github.seqtrawl.io.internal.text.TextLines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/**
 * The patterns of a file as {@code seqtrawl find --prosite -f} reads them: the PATTERN entries of {@code prosite.dat},
 * each under its accession, or a list of patterns. It is immutable.
 *
 * <pre>{@code
 * Searcher searcher = PrositeFile.read(Path.of("prosite.dat")).addTo(Searcher.protein()).build();
 * }</pre>
 */
public final class PrositeFile {
    private final List<NamedPattern> patterns;
    private final List<String> notes;

    private PrositeFile(List<NamedPattern> patterns, List<String> notes) {
        this.patterns = patterns;
        this.notes = List.copyOf(notes);
    }

    /**
     * Reads a file.
     *
     * @throws BadInputException if it holds no pattern or a broken one
     */
    public static PrositeFile read(Path file) throws IOException {
        List<String> notes = new ArrayList<>();
        return new PrositeFile(
                ExpressionReader.read(file.toString(), TextLines.readAll(file), PatternSyntax.PROSITE, notes::add),
                notes);
    }

    /** Adds the patterns to a builder, in the file's order, sets its syntax to PROSITE, and returns the builder. */
    public Searcher.Builder addTo(Searcher.Builder builder) {
        for (NamedPattern pattern : patterns) {
            builder.pattern(pattern.name(), pattern.text());
        }
        return builder.syntax(PatternSyntax.PROSITE);
    }

    /** Returns a sentence for each kind of entry that was left out, such as profiles, with their number. */
    public List<String> notes() {
        return notes;
    }
}
