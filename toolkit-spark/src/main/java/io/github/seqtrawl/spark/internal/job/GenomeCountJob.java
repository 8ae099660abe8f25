package io.github.seqtrawl.spark.internal.job;

import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.io.internal.collect.Count;
import io.github.seqtrawl.io.internal.collect.GenomeCounts;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.spark.sql.Row;

/** A row for each genome and name, with its number of hits. */
record GenomeCountJob(ShippedSearch query, Per per, boolean byDistance) implements Job.Listed<Count> {
    @Override
    public Division division() {
        return Division.keeping(per);
    }

    @Override
    public ResultType<Count> resultType() {
        return Count.table(query.compiled, true, byDistance);
    }

    @Override
    public OrderedWork start(Portion portion, Function<Count, Row> toRow, Consumer<Row> rows) {
        return query.start(
                portion, new GenomeCounts(query.compiled, per, byDistance, count -> rows.accept(toRow.apply(count))));
    }
}
