package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.io.SequenceInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The options that say which sequences a command reads. */
final class InputOptions {
    private final Option<String> files;

    InputOptions(Options options) {
        files = options.operands("[FILE...]", "Sequence files. '-' or no file is standard input.");
    }

    /** Tells whether the command line names any input. */
    boolean isGiven() {
        return files.isGiven();
    }

    List<SequenceInput> inputs(Console console) throws IOException {
        List<SequenceInput> inputs = new ArrayList<>();
        for (String file : files.isGiven() ? files.values() : List.of("-")) {
            inputs.add(input(file, console));
        }
        return inputs;
    }

    /** Returns the input that a name on the command line stands for. */
    SequenceInput input(String name, Console console) {
        return name.equals("-") ? SequenceInput.of("standard input", console.in()) : SequenceInput.of(Path.of(name));
    }
}
