package io.github.seqtrawl.spark.internal.submit;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.cli.internal.command.PcrOptions;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.spark.internal.job.CountJob;
import io.github.seqtrawl.spark.internal.job.HitJob;
import io.github.seqtrawl.spark.internal.job.ShippedSearch;
import java.io.IOException;

/** {@code pcr} on a cluster. */
final class PcrOnSpark extends SubmitCommand {
    private final PcrOptions reaction = new PcrOptions(options());
    private final Option<Boolean> count =
            options().flag("--count", "Write the number of products of each pair, zeros included.");
    private final Option<Per> per =
            options().choice("--per GENOME", Per.values(), "With --count, count in each genome: a record or a file.");

    PcrOnSpark() {
        super(true);
    }

    @Override
    public String summary() {
        return "Report every product of primer pairs.";
    }

    @Override
    public String examples() {
        return "spark-submit seqtrawl-spark.jar pcr -f pairs.tsv -m 2 -o products hdfs:///genomes\n";
    }

    @Override
    Option<Alphabet> alphabet() {
        return reaction.alphabet;
    }

    @Override
    JobMaker load(Console console) throws IOException {
        per.needs(count);
        output.checkFor(count);
        ShippedSearch search = ShippedSearch.of(reaction.load(console));
        return input -> count.isGiven() ? CountJob.of(search, per.value().orElse(null), false) : new HitJob(search);
    }
}
