package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.io.FileSplit;
import io.github.seqtrawl.io.OutputFormat;
import io.github.seqtrawl.io.ResultWriter;
import io.github.seqtrawl.io.SequenceInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** {@code seqtrawl split}. */
final class SplitCommand implements Command {
    private final Options options = new Options();
    private final QueryOptions query = new QueryOptions(
            options,
            "Search only this stretch, counted along each strand: 1:100 looks at both ends of a read. Negative"
                    + " positions count from the end.");
    private final InputOptions input = new InputOptions(options, query.alphabet, null);
    private final MateOptions mates = new MateOptions(options, "the best hit in either places both.");
    private final Option<Path> folder = options.path(
            "-o --output FOLDER", "Write a file for each name into this new or empty folder, once complete.");
    private final Option<Boolean> trim = options.flag("--trim", "Cut off the hit and all before it on its strand.");
    private final Option<Boolean> gzip = options.flag("--gzip", "Compress the files.");
    private final FormatOption format = new FormatOption(options, OutputFormat.Needs.COLUMNS);
    private final ThreadsOption threads = new ThreadsOption(options);

    SplitCommand() {
        options.withdraw(query.patterns.otherKinds());
        options.withdraw(List.of(query.circular));
    }

    @Override
    public String summary() {
        return "Sort reads into files by their barcode or primer, and count them.";
    }

    @Override
    public List<String> commonOptions() {
        return List.of(
                "--pattern", "--pattern-file", "--mismatches", "--edits", "--within", "--output", "--trim", "--gzip");
    }

    @Override
    public String examples() {
        return """
                The pattern with the fewest differences wins. Without -o it only counts:
                $ printf '>a\\nAACCGGTT\\n>b\\nGTCTGTAA\\n>c\\nTTTTTTTT\\n' > reads.fa
                $ seqtrawl split -m 1 --within 1:6 -P -p x=AACCGG -p y=GTCAGT reads.fa
                patternName  count
                x            1
                y            1
                ambiguous    0
                unassigned   1

                A file for each name, with the barcodes cut off:
                $ seqtrawl split -P -p x=AACCGG -p y=GTCAGT --trim -o samples reads.fa > counts.tsv
                $ cat samples/x.fa
                >a
                TT
                """;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console console) throws IOException {
        mates.paired.excludes(mates.interleaved);
        trim.needs(folder);
        gzip.needs(folder);
        if (folder.isGiven() && StandardInput.isMeantBy(folder.required())) {
            throw new UsageException("--output takes a folder, not '-'");
        }
        try (Workspace workspace = new Workspace(console, threads.count())) {
            workspace.uses(query.patterns.files());
            query.load(workspace.console());
            List<SequenceInput> inputs = workspace.progress.reading("splitting", input.inputs(workspace));
            mates.check(inputs);
            Map<String, Long> counts = split(inputs, workspace.console());
            ResultWriter.ofCounts(format.chosen(), workspace.openStandardOutput())
                    .writeAll(counts.entrySet()::forEach);
            workspace.commit();
        }
    }

    private Map<String, Long> split(List<SequenceInput> inputs, Console console) throws IOException {
        FileSplit split =
                FileSplit.byAlphabet(shown -> query.searcherFor(shown, console)).threads(threads.count());
        split = trim.isGiven() ? split.trimmed() : split;
        split = gzip.isGiven() ? split.gzipped() : split;
        split = mates.interleaved.isGiven() ? split.interleaved() : split;
        if (!mates.paired.isGiven()) {
            return folder.isGiven() ? split.write(inputs, folder.required()) : split.count(inputs);
        }
        return folder.isGiven()
                ? split.writePairs(inputs.get(0), inputs.get(1), folder.required())
                : split.countPairs(inputs.get(0), inputs.get(1));
    }
}
