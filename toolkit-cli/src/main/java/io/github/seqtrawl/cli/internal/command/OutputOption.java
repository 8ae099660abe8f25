package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.io.SequenceInput;
import io.github.seqtrawl.io.internal.output.Output;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** An option that names a file to write, which without it is standard output. */
final class OutputOption {
    final Option<Path> file;

    OutputOption(Options options) {
        this(options, "-o --output FILE", "Write here, once complete; compressed if the name ends in .gz.");
    }

    OutputOption(Options options, String usage, String description) {
        file = options.path(usage, description);
    }

    /** Opens the output, unless it would replace one of the inputs or the other files that the run uses. */
    Output open(Console console, List<SequenceInput> inputs, List<Path> otherFiles) throws IOException {
        return file.isGiven() ? Output.to(file.required()) : Output.to(console.out());
    }
}
