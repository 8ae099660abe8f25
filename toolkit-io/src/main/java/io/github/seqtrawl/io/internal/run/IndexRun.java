package io.github.seqtrawl.io.internal.run;

import io.github.seqtrawl.Hit;
import io.github.seqtrawl.internal.index.IndexedText;
import io.github.seqtrawl.internal.index.Lookup;
import io.github.seqtrawl.internal.index.RecordTable;
import io.github.seqtrawl.internal.index.Resources;
import io.github.seqtrawl.internal.index.search.IndexQuery;
import io.github.seqtrawl.internal.index.search.StoredHits;
import io.github.seqtrawl.internal.index.search.TextChunks;
import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.internal.scan.Flanks;
import io.github.seqtrawl.internal.scan.HitSink;
import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.internal.collect.Collector;
import io.github.seqtrawl.io.internal.fastx.ChunkReader;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import io.github.seqtrawl.io.internal.ordered.Outbox;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/** Passes the hits that were looked up in an index to the collectors of a scan, so that both print the same. */
public final class IndexRun extends Run<Hit> {
    private final StoredHits hits;

    private IndexRun(CompiledSearcher searcher, StoredHits hits, int threads) {
        super(searcher, threads);
        this.hits = hits;
    }

    /** What is done with a run. */
    @FunctionalInterface
    public interface Use<T> {
        T apply(Run<Hit> run) throws IOException;
    }

    /** Opens a run and uses it. Damage to the index's file, or a change in it, comes out as an exception that names it. */
    public static <T> T carryOut(
            CompiledSearcher searcher, Lookup lookup, int threads, @Nullable Consumer<String> explaining, Use<T> use)
            throws IOException {
        List<T> result = new ArrayList<>();
        try {
            lookup.text().storage().guard(() -> {
                try {
                    result.add(use.apply(open(searcher, lookup, threads, explaining)));
                } catch (IOException failure) {
                    throw new RunFailure(failure);
                }
            });
        } catch (UncheckedIOException failure) {
            // Any other is from the caller's action, and stays as it was thrown.
            if (failure instanceof RunFailure || failure.getCause() instanceof BadInputException) {
                throw failure.getCause();
            }
            throw failure;
        }
        return result.get(0);
    }

    private static final class RunFailure extends UncheckedIOException {
        private static final long serialVersionUID = 1;

        RunFailure(IOException cause) {
            super(cause);
        }
    }

    /** Runs the look-ups and returns the run of their hits or, where that is quicker, the scan of the index's text. */
    private static Run<Hit> open(
            CompiledSearcher searcher, Lookup lookup, int threads, @Nullable Consumer<String> explaining) {
        IndexQuery query = new IndexQuery(lookup, searcher, Resources.of(threads));
        if (explaining != null) {
            explaining.accept(query.explain());
        }
        StoredHits hits = query.hits().orElse(null);
        return hits != null
                ? new IndexRun(searcher, hits, threads)
                : new FileRun<>(searcher, new StoredText(new TextChunks(lookup.text())), threads);
    }

    @Override
    OrderedWork.Tasks tasks(Collector.Factory collectors) {
        return new OrderedWork.Tasks() {
            @Override
            public OrderedWork.Worker newWorker(Outbox outbox) {
                Collector collector = collectors.create(outbox);
                return new SliceWorker(hits.slices(), hits.newReader(withFlanks(collector)), collector);
            }

            @Override
            public void close() {}
        };
    }

    private HitSink withFlanks(HitSink sink) {
        if (surroundings.flank() == 0) {
            return sink;
        }
        Flanks flanks = new Flanks(surroundings.flank());
        IndexedText text = hits.text();
        return hit -> {
            long start = text.records().start(hit.segment);
            flanks.read(
                    hit,
                    0,
                    text.records().end(hit.segment) - start,
                    (position, target, count) -> text.letters().copyTo(start + position, target, 0, count));
            sink.accept(hit);
        };
    }

    @Override
    public Optional<RecordTable> storedRecords() {
        return Optional.of(hits.text().records());
    }

    /** Circles are scanned. Asking the plan would build the tables of a scan, which look-ups never need. */
    @Override
    boolean isCircular() {
        return false;
    }

    @Override
    void abandon() {}

    private record SliceWorker(int slices, IntConsumer reader, Collector collector) implements OrderedWork.Worker {
        @Override
        public boolean claim(long slice) {
            return slice < slices;
        }

        @Override
        public void perform(long slice) {
            reader.accept((int) slice);
            collector.flush();
        }
    }

    private record StoredText(TextChunks chunks) implements ChunkReader {
        @Override
        public @Nullable Rest read(Chunk chunk, int bytes) {
            Runnable copying = chunks.read(chunk, bytes);
            return copying == null
                    ? null
                    : new Rest() {
                        @Override
                        public void parse() {
                            copying.run();
                        }
                    };
        }

        @Override
        public void close() {
            chunks.close();
        }
    }
}
