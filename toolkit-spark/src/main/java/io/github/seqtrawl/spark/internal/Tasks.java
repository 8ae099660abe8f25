package io.github.seqtrawl.spark.internal;

import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.spark.internal.job.Job;
import java.io.IOException;
import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.commons.io.function.Uncheck;
import org.apache.spark.TaskContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.sql.Row;
import org.apache.spark.util.SerializableConfiguration;
import org.apache.spark.util.TaskCompletionListener;
import scala.Tuple2;

/** The executors' side of a job. A task depends on nothing but its share, so Spark may run it any number of times. */
final class Tasks implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Broadcast<Serialized<Order>> sharedOrder;
    private final Broadcast<SerializableConfiguration> hadoop;
    private final NoteAccumulator notes;

    /** What all tasks have in common. Each executor unpacks it, and so compiles the query, once. */
    record Order(Job<?> job, ReadOptions options, RowForm form) implements Serializable {}

    Tasks(
            Broadcast<Serialized<Order>> sharedOrder,
            Broadcast<SerializableConfiguration> hadoop,
            NoteAccumulator notes) {
        this.sharedOrder = sharedOrder;
        this.hadoop = hadoop;
        this.notes = notes;
    }

    /** Returns the rows of a listed job in one share. */
    Iterator<Row> rows(Serialized<Share> packed) throws IOException {
        Order order = sharedOrder.value().open();
        Share share = packed.open();
        List<Row> header = share.number() == 0 ? order.form().header(order.job().resultType()) : List.of();
        return new ShareRows((Job.Listed<?>) order.job(), order.form(), header, search(order, share));
    }

    /** Returns the number of a share, and a summed job's sum in it. */
    Tuple2<Integer, Serialized<?>> sum(Serialized<Share> packed) throws IOException {
        Order order = sharedOrder.value().open();
        Share share = packed.open();
        Job.Summation<? extends Serializable> summation = ((Job.Summed<?, ?>) order.job()).newSummation();
        search(order, share).complete((file, portion) -> summation.start(portion));
        return new Tuple2<>(share.number(), new Serialized<>(summation.sum()));
    }

    /** Returns the rows of a summed job. */
    Iterator<Row> total(Iterator<Serialized<?>> sums) throws IOException {
        Order order = sharedOrder.value().open();
        return total((Job.Summed<?, ?>) order.job(), order.form(), sums);
    }

    @SuppressWarnings("unchecked") // The sums are this job's own.
    private static <T, S extends Serializable> Iterator<Row> total(
            Job.Summed<T, S> job, RowForm form, Iterator<Serialized<?>> sums) throws IOException {
        Stream<S> opened = StreamSupport.stream(Spliterators.spliteratorUnknownSize(sums, Spliterator.ORDERED), false)
                .map(sum -> (S) Uncheck.get(sum::open));
        ResultType<T> type = job.resultType();
        return Stream.concat(
                        form.header(type).stream(),
                        job.total(opened.iterator()).stream().map(form.maker(type, "")))
                .iterator();
    }

    private ShareSearch search(Order order, Share share) {
        ShareSearch search = new ShareSearch(
                order.job().query(), order.options(), share, hadoop.value().value(), notes::add);
        TaskContext.get().addTaskCompletionListener((TaskCompletionListener) ended -> search.close());
        return search;
    }
}
