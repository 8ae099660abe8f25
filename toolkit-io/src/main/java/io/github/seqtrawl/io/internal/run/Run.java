package io.github.seqtrawl.io.internal.run;

import io.github.seqtrawl.internal.index.RecordTable;
import io.github.seqtrawl.internal.scan.CompiledQuery;
import io.github.seqtrawl.internal.scan.HitView;
import io.github.seqtrawl.internal.scan.Surroundings;
import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.io.internal.collect.BatchCollector;
import io.github.seqtrawl.io.internal.collect.CircularRowCollector;
import io.github.seqtrawl.io.internal.collect.Collector;
import io.github.seqtrawl.io.internal.collect.Count;
import io.github.seqtrawl.io.internal.collect.GenomeCounts;
import io.github.seqtrawl.io.internal.collect.HitCounts;
import io.github.seqtrawl.io.internal.collect.ReadRows;
import io.github.seqtrawl.io.internal.collect.RowCollector;
import io.github.seqtrawl.io.internal.format.BedWriter;
import io.github.seqtrawl.io.internal.format.RowStream;
import io.github.seqtrawl.io.internal.format.RowWriter;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * One search, ready to start: a query, where its hits come from, and the threads it may use. It runs once.
 *
 * @param <R> what the library's users get for each hit
 */
public abstract sealed class Run<R> implements Closeable permits FileRun, IndexRun {
    private final CompiledQuery<R> query;
    private final int threads;
    private final List<Collector.Factory> watchers = new ArrayList<>();
    private boolean isStarted;
    Surroundings surroundings = Surroundings.NONE;

    Run(CompiledQuery<R> query, int threads) {
        this.query = query;
        this.threads = threads;
    }

    abstract OrderedWork.Tasks tasks(Collector.Factory collectors);

    abstract boolean isCircular();

    /** Lets go of what the tasks would have closed. */
    abstract void abandon() throws IOException;

    public CompiledQuery<R> query() {
        return query;
    }

    /** Lets further collectors, such as those of a report, see every hit. */
    public void watch(Collector.Factory watcher) {
        watchers.add(watcher);
    }

    /** Makes every hit carry more of its record. */
    public void show(Surroundings needed) {
        surroundings = needed;
    }

    /** Returns the records of an index that was asked. Those of a scan come with its windows. */
    public Optional<RecordTable> storedRecords() {
        return Optional.empty();
    }

    /** Starts the search. The caller takes its deliveries and closes it. */
    public OrderedWork start(Collector.Factory collectors) {
        Collector.Factory all = collectors;
        for (Collector.Factory watcher : watchers) {
            all = all.and(watcher);
        }
        OrderedWork work = OrderedWork.start(tasks(all), threads);
        isStarted = true;
        return work;
    }

    /** Starts the search whose deliveries pass its results to an action. */
    public OrderedWork startResults(Consumer<? super R> action) {
        return start(BatchCollector.factory(query::toResult, action));
    }

    public HitCounts count(boolean byDistance) throws IOException {
        try (Run<R> run = this) {
            HitCounts counts = new HitCounts(query, byDistance);
            run.start(counts).deliverAll();
            return counts;
        }
    }

    /** Writes a row for each hit. An input that fails before its first hit leaves the stream untouched. */
    public void writeRows(ResultType<HitView> type, RowWriter.Factory format, OutputStream out) throws IOException {
        RowStream<HitView> rows = new RowStream<>(format.create(type), out);
        Collector.Factory collectors = isCircular()
                ? CircularRowCollector.factory(type, format, rows)
                : outbox -> new RowCollector(format.create(type), rows, outbox);
        try {
            start(collectors).deliverAll();
        } catch (BedWriter.UnfitIdException unfit) {
            throw unfit.getCause();
        }
        rows.flush();
    }

    /** Writes a row for each hit in reads, with their qualities at hand. */
    public void writeReadRows(ResultType<HitView> type, RowWriter.Factory format, OutputStream out) throws IOException {
        RowStream<HitView> rows = new RowStream<>(format.create(type), out);
        start(new ReadRows(rows)).deliverAll();
        rows.flush();
    }

    public void writeCounts(Per per, boolean byDistance, RowWriter.Factory format, OutputStream out)
            throws IOException {
        RowStream<Count> rows = new RowStream<>(format.create(Count.table(query, true, byDistance)), out);
        GenomeCounts counts = new GenomeCounts(query, per, byDistance, rows::add);
        RecordTable stored = storedRecords().orElse(null);
        if (stored == null) {
            start(counts).deliverAll();
        } else {
            GenomeCounts.OfIndex ofIndex = counts.new OfIndex(stored);
            start(ofIndex).deliverAll();
            ofIndex.finish();
        }
        rows.flush();
    }

    @Override
    public void close() throws IOException {
        if (!isStarted) {
            isStarted = true;
            abandon();
        }
    }
}
