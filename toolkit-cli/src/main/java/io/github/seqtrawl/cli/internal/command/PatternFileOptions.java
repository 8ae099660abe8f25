package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.internal.query.NamedPattern;
import io.github.seqtrawl.io.internal.pattern.PatternFileReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The options that say how a file of plain patterns or primers is read. */
final class PatternFileOptions {
    PatternFileOptions(Options options) {}

    List<NamedPattern> read(Path file, Console console) throws IOException {
        return PatternFileReader.read(file);
    }
}
