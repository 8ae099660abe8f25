package io.github.seqtrawl.spark.internal.submit;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.cli.internal.command.MeltingOptions;
import io.github.seqtrawl.cli.internal.command.PcrOptions;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.spark.internal.job.AssayJob;
import io.github.seqtrawl.spark.internal.job.Job;
import io.github.seqtrawl.spark.internal.job.ShippedPanel;
import io.github.seqtrawl.spark.internal.job.TallyJob;
import java.io.IOException;

/** {@code assay} on a cluster. */
final class AssayOnSpark extends SubmitCommand {
    private final PcrOptions reaction = new PcrOptions(options());
    private final Option<String> probe =
            options().text("--probe SEQ", "The probe of the pair that -F and -R give, 5' to 3'.");
    private final Option<Per> per =
            options().choice("--per GENOME", Per.values(), "What a genome is: a record (default) or a file.");
    private final Option<Boolean> summary =
            options().flag("--summary", "Write each assay's number of genomes with each verdict.");
    private final Option<Boolean> variants =
            options().flag("--variants", "Write each oligo's distinct sites, the commonest first.");
    private final MeltingOptions melting = new MeltingOptions(options());

    AssayOnSpark() {
        super(false);
    }

    @Override
    public String summary() {
        return "Tell whether each primer set works in each genome, and if not, why.";
    }

    @Override
    public String examples() {
        return "spark-submit seqtrawl-spark.jar assay -f panel.tsv --summary -o verdicts hdfs:///genomes\n";
    }

    @Override
    Option<Alphabet> alphabet() {
        return reaction.alphabet;
    }

    @Override
    JobMaker load(Console console) throws IOException {
        summary.excludes(variants);
        output.checkFor(summary);
        output.checkFor(variants);
        if (summary.isGiven()) {
            melting.noteIgnoredBySummary(console);
        }
        ShippedPanel panel = ShippedPanel.of(reaction.loadAssays(probe, melting.conditions(), console));
        Per genome = per.orElse(Per.RECORD);
        Job<?> job = summary.isGiven()
                ? new TallyJob.Verdicts(panel, genome)
                : variants.isGiven() ? new TallyJob.Variants(panel, genome) : new AssayJob(panel, genome);
        return input -> job;
    }
}
