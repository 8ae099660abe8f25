package io.github.seqtrawl.spark.internal.job;

import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.io.internal.collect.Collector;
import io.github.seqtrawl.io.internal.collect.Count;
import io.github.seqtrawl.io.internal.collect.HitCounts;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A row for each name, with its number of hits in all files.  */
public record CountJob(ShippedSearch query, boolean byDistance) implements Job.Summed<Count, CountJob.Sum> {
    /** The rows of one task that are not zero. */
    public record Sum(Map<Long, Count> byPlace) implements Serializable {}

    /** Returns the job that counts in each genome or, for null, in all files together. */
    public static Job<Count> of(ShippedSearch query, @Nullable Per per, boolean byDistance) {
        return per == null ? new CountJob(query, byDistance) : new GenomeCountJob(query, per, byDistance);
    }

    @Override
    public Division division() {
        return query.finestDivision();
    }

    @Override
    public ResultType<Count> resultType() {
        return Count.table(query.compiled, false, byDistance);
    }

    @Override
    public Summation<Sum> newSummation() {
        HitCounts counts = new HitCounts(query.compiled, byDistance);
        // Each collector has a table of all names, so a task's thousands of small files share one. It sends nothing.
        Collector counter = counts.create((delivery, bytes) -> {});
        return new Summation<>() {
            @Override
            public OrderedWork start(Portion portion) {
                return query.start(portion, outbox -> counter);
            }

            @Override
            public Sum sum() {
                Map<Long, Count> rows = counts.byPlace();
                rows.values().removeIf(row -> row.total() == 0);
                return new Sum(rows);
            }
        };
    }

    @Override
    public Collection<Count> total(Iterator<Sum> sums) {
        Map<Long, Count> rows = new HitCounts(query.compiled, byDistance).byPlace();
        sums.forEachRemaining(sum -> sum.byPlace().forEach((place, row) -> rows.merge(place, row, Count::add)));
        return rows.values();
    }
}
