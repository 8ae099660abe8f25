package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.io.internal.text.TextLines;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** Standard input, which {@code -} stands for wherever a file is read. */
final class StandardInput {
    static final String NAME = "standard input";
    static final String DEVICE = "/dev/stdin";

    private StandardInput() {}

    static boolean isMeantBy(Path file) {
        return file.toString().equals("-");
    }

    /** Refuses a run in which the sequences and the other files together would read standard input twice. */
    static void checkReadOnce(int asSequences, List<Path> otherFiles) {
        int uses = asSequences;
        for (Path file : otherFiles) {
            uses += isMeantBy(file) || file.toString().equals(DEVICE) ? 1 : 0;
        }
        if (uses > 1) {
            throw new UsageException(
                    "standard input can be read only once; name a file for the sequences or the other use");
        }
    }

    static TextLines openText(Path file, Console console) throws IOException {
        return isMeantBy(file) ? TextLines.open(NAME, console.in()) : TextLines.open(file);
    }
}
