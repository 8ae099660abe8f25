package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.io.FilePcr;
import io.github.seqtrawl.io.Output;
import io.github.seqtrawl.io.OutputFormat;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.io.SequenceInput;
import java.io.IOException;
import java.util.List;

/** {@code seqtrawl pcr}, and {@code amplicon}, which writes sequences by default and takes seqkit's flags. */
final class PcrCommand implements Command {
    private final Options options = new Options();
    private final PcrOptions reaction = new PcrOptions(options);
    private final InputOptions input =
            new InputOptions(options, reaction.alphabet, new RegionOptions(options, reaction.circular));
    private final ResultOptions results = new ResultOptions(options, OutputFormat.Needs.QUALITIES);
    private final AnnotationOptions annotation = new AnnotationOptions(options);
    private final Option<Boolean> count =
            options.flag("--count", "Print the number of products of each pair, zeros included.");
    private final Option<Per> per =
            options.choice("--per GENOME", Per.values(), "With --count or --report, go by genome: a record or a file.");
    private final Option<Boolean> trimPrimers =
            options.flag("--trim-primers", "In fasta and fastq, write only the letters between the primers.");
    private final Option<Boolean> asAmplified =
            options.flag("--as-amplified", "In fasta, write the primers' own letters, tails included.");
    private final Option<Boolean> keepDescription =
            options.flag("--keep-description", "In fasta and fastq, keep the rest of the record's header.");
    private final ThreadsOption threads = new ThreadsOption(options);
    private final boolean isAmplicon;

    PcrCommand(boolean isAmplicon) {
        this.isAmplicon = isAmplicon;
        if (isAmplicon) {
            results.format.defaultToSequences();
            SeqkitSpellings.addToAmplicon(options);
        }
    }

    @Override
    public String summary() {
        return isAmplicon
                ? "As pcr, but write the products as FASTA, or as FASTQ for reads."
                : "Report every product of primer pairs.";
    }

    @Override
    public List<String> commonOptions() {
        return List.of(
                "--forward",
                "--reverse",
                "--primer-file",
                "--mismatches",
                "--max-length",
                "--circular",
                "--format",
                "--output");
    }

    @Override
    public String examples() {
        if (isAmplicon) {
            return """
                    A read's product keeps its qualities:
                    $ printf '@r\\nGAACCTTCAGAG\\n+\\n#ABCDEFGHIJ#\\n' | seqtrawl amplicon -F AACC -R TCTG
                    @r:2-11(+) product
                    AACCTTCAGA
                    +
                    ABCDEFGHIJ
                    """;
        }
        return """
                Every product, not the longest alone:
                $ printf '>s\\nAACCTTCAGATTCAGA\\n' | seqtrawl pcr -F AACC -R TCTG --bed
                s  0  10  product  0  +
                s  0  16  product  0  +

                The letters between the primers, across the origin of a circle:
                $ printf '>s\\nTTCAGAGGGAACC\\n' | seqtrawl pcr -c -F AACC -R TCTG --format fasta --trim-primers
                >s:14-15(+) product
                TT
                """;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console console) throws IOException {
        Output chosen = output();
        try (Workspace workspace = new Workspace(console, threads.count())) {
            workspace.uses(reaction.files());
            FilePcr pcr = FilePcr.of(reaction.load(workspace.console())).threads(threads.count());
            List<SequenceInput> inputs = workspace.progress.reading("searching", input.inputs(workspace));
            results.write(
                    annotation.addTo(chosen, workspace), workspace, (output, out) -> pcr.write(inputs, output, out));
        }
    }

    private Output output() {
        count.excludes(trimPrimers, asAmplified, keepDescription, annotation.file);
        trimPrimers.excludes(asAmplified);
        if (per.isGiven() && !results.report.isGiven()) {
            per.needs(count);
        }
        Output output = count.isGiven() ? results.table(count, Output::counts) : results.rows();
        output = isAmplicon && !count.isGiven() && !results.format.isGiven() ? output.fastqForReads() : output;
        output = isGivenIn(trimPrimers, true) ? output.withoutPrimers() : output;
        output = isGivenIn(asAmplified, false) ? output.asAmplified() : output;
        output = isGivenIn(keepDescription, true) ? output.withDescriptions() : output;
        return per.isGiven() ? output.per(per.required()) : output;
    }

    /** Tells whether an option about a product's letters is given, and refuses it for a format without them. */
    private boolean isGivenIn(Option<Boolean> option, boolean fitsFastq) {
        OutputFormat format = results.format.chosen();
        if (option.isGiven() && format != OutputFormat.FASTA && !(fitsFastq && format == OutputFormat.FASTQ)) {
            throw new UsageException(option.name() + " needs --format fasta" + (fitsFastq ? " or fastq" : ""));
        }
        return option.isGiven();
    }
}
