package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.index.IndexType;
import io.github.seqtrawl.io.SequenceInput;
import io.github.seqtrawl.io.internal.index.IndexWriter;
import io.github.seqtrawl.io.internal.index.TextReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** {@code seqtrawl index build}. */
final class IndexBuildCommand implements Command {
    private final Options options = new Options();
    private final InputOptions input = InputOptions.withoutRegions(options);
    private final OutputOption output =
            new OutputOption(options, "-o --output FILE", "Write the index here, once complete.");
    private final Option<IndexType> type = options.choice(
            "--type TYPE", IndexType.values(), "suffix-array (default), under 6 bytes a base; or automaton, up to 41.");
    private final Option<Alphabet> alphabet = Analysis.alphabetOption(options);
    private final ThreadsOption threads = new ThreadsOption(options);

    @Override
    public String summary() {
        return "Write one self-contained index of all sequences in the files.";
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
        Path target = output.file.required();
        if (target.toString().equals("-")) {
            throw new UsageException("an index cannot go to standard output: give --output a file");
        }
        List<SequenceInput> inputs = input.inputs(console);
        // An index is not written as a stream, but it may no more replace an input than any other output.
        output.open(console, inputs, List.of()).close();
        try (Progress progress = Progress.on(console)) {
            Analysis analysis = new Analysis(progress, threads.count());
            TextReader reader = new TextReader(
                    analysis.reading("reading", inputs), alphabet.value().orElse(null));
            IndexWriter.write(reader, type.orElse(IndexType.SUFFIX_ARRAY), target, analysis.resources("indexing"));
        }
    }
}
