package io.github.seqtrawl.spark.internal.job;

import io.github.seqtrawl.internal.scan.HitView;
import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.io.internal.collect.BatchCollector;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.spark.sql.Row;

/** A row for each hit or product. */
public record HitJob(ShippedSearch query) implements Job.Listed<HitView> {
    @Override
    public Division division() {
        return query.finestDivision();
    }

    @Override
    public ResultType<HitView> resultType() {
        return query.compiled.resultType();
    }

    @Override
    public OrderedWork start(Portion portion, Function<HitView, Row> toRow, Consumer<Row> rows) {
        return query.start(portion, BatchCollector.factory(toRow, rows));
    }
}
