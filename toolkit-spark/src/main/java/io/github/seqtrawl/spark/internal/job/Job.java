package io.github.seqtrawl.spark.internal.job;

import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import java.io.Serializable;
import java.util.Collection;
import java.util.Iterator;
import java.util.function.Consumer;
import java.util.function.Function;
import org.apache.spark.sql.Row;

/**
 * A query, and the table that is asked of it.
 *
 * @param <T> what a row of the table is made from
 */
public sealed interface Job<T> extends Serializable {
    ShippedQuery query();

    Division division();

    ResultType<T> resultType();

    /** A job whose rows come from one part of the input each. */
    non-sealed interface Listed<T> extends Job<T> {
        /** Starts the search whose deliveries pass on the rows. A result may be valid only while its row is made. */
        OrderedWork start(Portion portion, Function<T, Row> toRow, Consumer<Row> rows);
    }

    /**
     * A job whose rows tell of the whole input.
     *
     * @param <S> the sum of one task
     */
    non-sealed interface Summed<T, S extends Serializable> extends Job<T> {
        Summation<S> newSummation();

        /** Takes the sums of all tasks, in the order of the input. */
        Collection<T> total(Iterator<S> sums);
    }

    /** Adds up the portions of one task, which are searched one after the other. */
    interface Summation<S> {
        OrderedWork start(Portion portion);

        S sum();
    }
}
