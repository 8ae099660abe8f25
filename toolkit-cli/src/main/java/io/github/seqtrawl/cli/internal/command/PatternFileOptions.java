package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.internal.query.NamedPattern;
import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.internal.pattern.Columns;
import io.github.seqtrawl.io.internal.pattern.PatternFileReader;
import io.github.seqtrawl.io.internal.pattern.PatternList;
import io.github.seqtrawl.io.internal.pattern.PrimerSheet;
import io.github.seqtrawl.io.internal.text.TextLines;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The options that say how a file of plain patterns or primers is read. */
final class PatternFileOptions {
    private final Option<String> sequenceColumns;
    private final Option<String> nameColumn;
    private final List<PatternList> read = new ArrayList<>();

    PatternFileOptions(Options options) {
        sequenceColumns = options.repeated(
                "--sequence-column COLUMN",
                "The heading or number of a sheet's column of sequences, where that is unclear. Repeatable.",
                text -> text);
        nameColumn = options.text("--name-column COLUMN", "The heading or number of a sheet's column of names.");
    }

    /** Returns the name by which errors call a file. */
    static String nameOf(Path file) {
        return StandardInput.isMeantBy(file) ? StandardInput.NAME : file.toString();
    }

    List<NamedPattern> read(Path file, Console console) throws IOException {
        try (TextLines lines = StandardInput.openText(file, console)) {
            PatternList patterns = PatternFileReader.read(lines, columns(), console::tell);
            read.add(patterns);
            return patterns.patterns();
        }
    }

    PrimerSheet readPrimers(Path file, Console console) throws IOException {
        try (TextLines lines = StandardInput.openText(file, console)) {
            return PatternFileReader.readPrimers(lines, columns(), console::tell);
        }
    }

    /** Returns the decoded lines of any text file; the line at index 0 is line 1. */
    List<String> lines(Path file, Console console) throws IOException {
        try (TextLines lines = StandardInput.openText(file, console)) {
            return lines.rest();
        }
    }

    /** Refuses, by file and line, a pattern that was read and does not fit the alphabet. */
    void checkLetters(Alphabet alphabet) {
        try {
            for (PatternList patterns : read) {
                patterns.checkLetters(alphabet);
            }
        } catch (BadInputException misfit) {
            throw new UncheckedIOException(misfit);
        }
    }

    /** Refuses the choice of columns together with options whose files have none to choose. */
    void excludeColumns(Option<?>... others) {
        sequenceColumns.excludes(others);
        nameColumn.excludes(others);
    }

    private Columns columns() {
        return new Columns(sequenceColumns.values(), nameColumn.value().orElse(null));
    }
}
