package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.io.FileAssay;
import io.github.seqtrawl.io.Output;
import io.github.seqtrawl.io.OutputFormat;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.io.SequenceInput;
import java.io.IOException;
import java.util.List;

/** {@code seqtrawl assay}. */
final class AssayCommand implements Command {
    private final Options options = new Options();
    private final PcrOptions reaction = new PcrOptions(options);
    private final Option<String> probe =
            options.text("--probe SEQ", "The probe of the pair that -F and -R give, 5' to 3'.");
    private final InputOptions input =
            new InputOptions(options, reaction.alphabet, new RegionOptions(options, reaction.circular));
    private final Option<Per> per =
            options.choice("--per GENOME", Per.values(), "What a genome is: a record (default) or a file.");
    private final Option<Boolean> summary =
            options.flag("--summary", "Print each assay's number of genomes with each verdict.");
    private final Option<Boolean> variants =
            options.flag("--variants", "Print each oligo's distinct sites, the commonest first.");
    private final ResultOptions results = new ResultOptions(options, OutputFormat.Needs.COLUMNS);
    private final MeltingOptions melting = new MeltingOptions(options);
    private final ThreadsOption threads = new ThreadsOption(options);

    @Override
    public String summary() {
        return "Tell whether each primer set works in each genome, and if not, why.";
    }

    @Override
    public List<String> commonOptions() {
        return List.of(
                "--forward",
                "--reverse",
                "--probe",
                "--primer-file",
                "--mismatches",
                "--edits",
                "--exact-3prime",
                "--per",
                "--summary",
                "--variants",
                "--report");
    }

    @Override
    public String examples() {
        return """
                A dot in a site is a match, and a letter is what the oligo would have to read:
                $ printf '>good\\nGATTACAGGCTTAACGTTTTTATGGATCCGATTGCA\\n' > g.fa
                $ printf '>snp\\nGATTACAGGCTTAATGTTTTTATGGATCCGATTGCA\\n>other\\nCCCCCCCC\\n' >> g.fa
                $ seqtrawl assay -F GATTACAGGCTTAACG -R TGCAATCGGATCCATA g.fa | cut -f 1,3,9,10
                genome  verdict     forwardSite       reverseSite
                good    exact       ................  ................
                snp     mismatched  ..............T.  ................
                other   absent      NA                NA

                With one mismatch allowed, over all genomes:
                $ seqtrawl assay -F GATTACAGGCTTAACG -R TGCAATCGGATCCATA -m 1 --summary g.fa
                assay    genomes  exact  tolerated  mismatched  unknown  absent
                product  3        1      1          0           0        1
                """;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console console) throws IOException {
        summary.excludes(variants);
        Output chosen = summary.isGiven()
                ? results.table(summary, Output::summary)
                : variants.isGiven() ? results.table(variants, Output::variants) : results.rows();
        try (Workspace workspace = new Workspace(console, threads.count())) {
            workspace.uses(reaction.files());
            if (summary.isGiven() && !results.report.isGiven()) {
                melting.noteIgnoredBySummary(workspace.console());
            }
            FileAssay assays = FileAssay.of(reaction.loadAssays(probe, melting.conditions(), workspace.console()))
                    .per(per.orElse(Per.RECORD))
                    .threads(threads.count());
            List<SequenceInput> inputs = workspace.progress.reading("checking", input.inputs(workspace));
            results.write(chosen, workspace, (output, out) -> assays.write(inputs, output, out));
        }
    }
}
