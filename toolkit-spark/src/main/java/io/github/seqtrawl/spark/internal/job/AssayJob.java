package io.github.seqtrawl.spark.internal.job;

import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import io.github.seqtrawl.io.internal.result.AssayColumns;
import io.github.seqtrawl.pcr.AssayResult;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.spark.sql.Row;

/** A row for each genome and assay. */
public record AssayJob(ShippedPanel query, Per per) implements Job.Listed<AssayResult> {
    @Override
    public Division division() {
        return Division.keeping(per);
    }

    @Override
    public ResultType<AssayResult> resultType() {
        return AssayColumns.rows(false);
    }

    @Override
    public OrderedWork start(Portion portion, Function<AssayResult, Row> toRow, Consumer<Row> rows) {
        return query.start(portion, per, result -> rows.accept(toRow.apply(result)));
    }
}
