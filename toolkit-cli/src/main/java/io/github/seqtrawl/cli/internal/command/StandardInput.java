package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.io.internal.text.TextLines;
import java.io.IOException;
import java.nio.file.Path;

/** Standard input, which {@code -} stands for wherever a file is read. */
final class StandardInput {
    static final String NAME = "standard input";

    private StandardInput() {}

    static boolean isMeantBy(Path file) {
        return file.toString().equals("-");
    }

    static TextLines openText(Path file, Console console) throws IOException {
        return isMeantBy(file) ? TextLines.open(NAME, console.in()) : TextLines.open(file);
    }
}
