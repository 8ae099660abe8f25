package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.index.IndexType;
import io.github.seqtrawl.io.IndexFile;
import io.github.seqtrawl.io.SequenceInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code seqtrawl index build}. */
final class IndexBuildCommand implements Command {
    private final Options options = new Options();
    private final InputOptions input = new InputOptions(options, InputOptions.alphabetOption(options), null);
    private final Option<Path> output = options.path("-o --output FILE", "Write the index here, once complete.");
    private final Option<IndexType> type = options.choice(
            "--type TYPE", IndexType.values(), "suffix-array (default), under 6 bytes a base; or automaton, up to 41.");

    private final ThreadsOption threads = new ThreadsOption(options);

    @Override
    public String summary() {
        return "Write one self-contained index of all sequences in the files.";
    }

    @Override
    public List<String> commonOptions() {
        return List.of("--output");
    }

    @Override
    public String examples() {
        return """
                The index holds the sequences too, so the input is not needed afterwards:
                $ printf '>a\\nCCGATTACA\\n>b\\nTGTAATC\\n' | seqtrawl index build -o ab.idx
                $ seqtrawl find --index ab.idx -p GATTACA --count
                patternName  count
                GATTACA      2
                """;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console console) throws IOException {
        if (StandardInput.isMeantBy(output.required())) {
            throw new UsageException("an index cannot go to standard output: give --output a file");
        }
        try (Workspace workspace = new Workspace(console, threads.count())) {
            List<SequenceInput> inputs = workspace.progress.reading("reading", input.inputs(workspace));
            workspace.refuseReplacing(output);
            IndexFile.builder()
                    .type(type.orElse(IndexType.SUFFIX_ARRAY))
                    .threads(threads.count())
                    .progress(workspace.progress.sharing("indexing"))
                    .build(inputs, output.required());
        }
    }
}
