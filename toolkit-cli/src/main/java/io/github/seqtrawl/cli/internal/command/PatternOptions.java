package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.PatternSyntax;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.query.NamedPattern;
import io.github.seqtrawl.io.GeneticCodes;
import io.github.seqtrawl.io.internal.motif.ExpressionReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The options that say what to look for. Patterns keep the order of the command line. */
final class PatternOptions {
    private final List<Source> sources = new ArrayList<>();
    private final Option<String> given;
    private final Option<Path> files;
    private final PatternFileOptions fileOptions;
    private final Option<Boolean> regex;
    private final Option<Boolean> degenerate;
    private final Option<Boolean> prosite;
    private final Option<Boolean> translate;
    private final Option<Integer> geneticCode;
    private final MatrixOptions matrices;
    private final List<NamedPattern> patterns = new ArrayList<>();

    private interface Source {
        List<NamedPattern> read(Console console) throws IOException;
    }

    PatternOptions(Options options) {
        given = options.repeated(
                "-p --pattern [NAME=]SEQ", "A pattern; IUPAC letters are allowed. Repeatable.", this::addPattern);
        files = options.repeated(
                "-f --pattern-file FILE", "Patterns as FASTA, one a line, or a sheet. Repeatable.", this::addFile);
        fileOptions = new PatternFileOptions(options);
        regex = options.flag("--regex", "The patterns are regular expressions, with literal letters.");
        degenerate = options.flag("--degenerate", "In a regular expression, IUPAC letters stand for their sets.");
        prosite = options.flag("--prosite", "The patterns are PROSITE patterns; -f also reads prosite.dat.");
        translate = options.flag("--translate", "The patterns are protein; search all six frames of DNA.");
        geneticCode = options.number("--genetic-code N", 1, "NCBI's number of the code to translate by (default: 1).");
        matrices = new MatrixOptions(options);
    }

    private String addPattern(String argument) {
        int equals = argument.lastIndexOf('=');
        // A look-around such as (?=A) holds no name, and its error should point at it.
        while (argument.startsWith("(?", equals - 2) || argument.startsWith("(?<", equals - 3)) {
            equals = argument.lastIndexOf('=', equals - 1);
        }
        String text = argument.substring(equals + 1);
        NamedPattern pattern = new NamedPattern(equals > 0 ? argument.substring(0, equals) : text, text);
        sources.add(console -> List.of(pattern));
        return argument;
    }

    private Path addFile(String argument) {
        Path file = Options.toPath(argument);
        sources.add(console -> read(file, console));
        return file;
    }

    private List<NamedPattern> read(Path file, Console console) throws IOException {
        if (!holdsExpressions()) {
            return fileOptions.read(file, console);
        }
        List<String> lines = fileOptions.lines(file, console);
        return ExpressionReader.read(PatternFileOptions.nameOf(file), lines, syntax(), console::tell);
    }

    private boolean holdsExpressions() {
        return regex.isGiven() || prosite.isGiven();
    }

    private PatternSyntax syntax() {
        if (prosite.isGiven()) {
            return PatternSyntax.PROSITE;
        }
        return degenerate.isGiven() ? PatternSyntax.DEGENERATE_REGEX : PatternSyntax.REGEX;
    }

    /** Returns the files that the patterns come from. */
    List<Path> files() {
        List<Path> all = new ArrayList<>(files.values());
        all.addAll(matrices.files.values());
        return all;
    }

    /** Reads the patterns. It comes before the sequences are opened, which may wait for standard input. */
    void load(Console console) throws IOException {
        regex.excludes(prosite);
        degenerate.needs(regex);
        geneticCode.needs(translate);
        matrices.files.excludes(given, files, regex, prosite, translate);
        fileOptions.excludeColumns(regex, prosite, matrices.files);
        matrices.load(fileOptions, console);
        if (sources.isEmpty() && !matrices.files.isGiven()) {
            throw new UsageException("no pattern: give one with -p SEQ, or a file of them with -f FILE");
        }
        for (Source source : sources) {
            patterns.addAll(source.read(console));
        }
    }

    /** Returns the alphabet that the kind of pattern demands of the sequences, if it demands one. */
    Optional<Alphabet> demandedAlphabet() {
        return translate.isGiven() || matrices.files.isGiven() ? Optional.of(Alphabet.DNA) : Optional.empty();
    }

    /** Returns the alphabet to assume when the sequences are too short to tell. */
    Alphabet likelyAlphabet() {
        if (prosite.isGiven()) {
            return Alphabet.PROTEIN;
        }
        for (NamedPattern pattern : patterns) {
            String letters = regex.isGiven() ? pattern.text().replaceAll("[^A-Za-z]", "") : pattern.text();
            if (Letters.firstMisfit(letters, Alphabet.DNA) >= 0 && Letters.firstMisfit(letters, Alphabet.PROTEIN) < 0) {
                return Alphabet.PROTEIN;
            }
        }
        return Alphabet.DNA;
    }

    /** Refuses, by file and line, a plain pattern from a file that does not fit the sequences. */
    void checkLetters(Alphabet sequences) {
        fileOptions.checkLetters(translate.isGiven() ? Alphabet.PROTEIN : sequences);
    }

    void addTo(Searcher.Builder builder) {
        for (NamedPattern pattern : patterns) {
            builder.pattern(pattern.name(), pattern.text());
        }
        if (holdsExpressions()) {
            builder.syntax(syntax());
        }
        if (geneticCode.isGiven()) {
            builder.translate(GeneticCodes.numbered(geneticCode.required()));
        } else if (translate.isGiven()) {
            builder.translate();
        }
        matrices.addTo(builder);
    }
}
