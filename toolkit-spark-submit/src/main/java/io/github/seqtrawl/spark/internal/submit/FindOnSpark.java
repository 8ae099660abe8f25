package io.github.seqtrawl.spark.internal.submit;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.cli.internal.command.QueryOptions;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.spark.internal.job.CountJob;
import io.github.seqtrawl.spark.internal.job.HitJob;
import io.github.seqtrawl.spark.internal.job.ShippedSearch;
import java.io.IOException;

/** {@code find} on a cluster. */
final class FindOnSpark extends SubmitCommand {
    private final QueryOptions query = new QueryOptions(options());
    private final Option<Boolean> count = options().flag("--count", "Write the number of hits of each pattern.");
    private final Option<Boolean> byDistance =
            options().flag("--by-distance", "With --count, add a column for each distance.");
    private final Option<Per> per =
            options().choice("--per GENOME", Per.values(), "With --count, count in each genome: a record or a file.");

    FindOnSpark() {
        super(true);
    }

    @Override
    public String summary() {
        return "Report where patterns occur.";
    }

    @Override
    public String examples() {
        return "spark-submit seqtrawl-spark.jar find -f primers.fa -m 2 --bed -o hits 'genomes/*.fa.gz'\n";
    }

    @Override
    Option<Alphabet> alphabet() {
        return query.alphabet;
    }

    @Override
    JobMaker load(Console console) throws IOException {
        byDistance.needs(count);
        per.needs(count);
        output.checkFor(count);
        query.load(console);
        return input -> {
            ShippedSearch search = ShippedSearch.of(query.searcherFor(input.alphabet(), console));
            return count.isGiven()
                    ? CountJob.of(search, per.value().orElse(null), byDistance.isGiven())
                    : new HitJob(search);
        };
    }
}
