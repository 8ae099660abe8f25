package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.query.NamedPattern;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The options that say what to look for. Patterns keep the order of the command line. */
final class PatternOptions {
    private final List<Source> sources = new ArrayList<>();
    private final List<Path> files = new ArrayList<>();
    private final PatternFileOptions fileOptions;
    private final List<NamedPattern> patterns = new ArrayList<>();

    private interface Source {
        List<NamedPattern> read(Console console) throws IOException;
    }

    PatternOptions(Options options) {
        options.repeated(
                "-p --pattern [NAME=]SEQ", "A pattern; IUPAC letters are allowed. Repeatable.", this::addPattern);
        options.repeated(
                "-f --pattern-file FILE", "Patterns as FASTA, one a line, or a sheet. Repeatable.", this::addFile);
        fileOptions = new PatternFileOptions(options);
    }

    private String addPattern(String argument) {
        int equals = argument.lastIndexOf('=');
        String text = argument.substring(equals + 1);
        sources.add(console -> List.of(new NamedPattern(equals > 0 ? argument.substring(0, equals) : text, text)));
        return argument;
    }

    private Path addFile(String argument) {
        Path file = Options.toPath(argument);
        files.add(file);
        sources.add(console -> fileOptions.read(file, console));
        return file;
    }

    /** Returns the files that the patterns come from. */
    List<Path> files() {
        return files;
    }

    /** Reads the patterns. It comes before the sequences are opened, which may wait for standard input. */
    void load(Console console) throws IOException {
        if (sources.isEmpty()) {
            throw new UsageException("no pattern: give one with -p SEQ, or a file of them with -f FILE");
        }
        for (Source source : sources) {
            patterns.addAll(source.read(console));
        }
    }

    /** Returns the alphabet that the kind of pattern demands of the sequences, if it demands one. */
    Optional<Alphabet> demandedAlphabet() {
        return Optional.empty();
    }

    /** Returns the alphabet to assume when the sequences are too short to tell. */
    Alphabet likelyAlphabet() {
        for (NamedPattern pattern : patterns) {
            if (Letters.firstMisfit(pattern.text(), Alphabet.DNA) >= 0
                    && Letters.firstMisfit(pattern.text(), Alphabet.PROTEIN) < 0) {
                return Alphabet.PROTEIN;
            }
        }
        return Alphabet.DNA;
    }

    void addTo(Searcher.Builder builder) {
        for (NamedPattern pattern : patterns) {
            builder.pattern(pattern.name(), pattern.text());
        }
    }
}
