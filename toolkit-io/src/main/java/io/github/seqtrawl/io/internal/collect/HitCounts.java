package io.github.seqtrawl.io.internal.collect;

import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.internal.scan.CompiledQuery;
import io.github.seqtrawl.internal.scan.HitView;
import io.github.seqtrawl.internal.table.Column;
import io.github.seqtrawl.internal.table.Role;
import io.github.seqtrawl.io.internal.format.RowStream;
import io.github.seqtrawl.io.internal.format.RowWriter;
import io.github.seqtrawl.io.internal.ordered.Outbox;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.concurrent.CopyOnWriteArrayList;

/** Counts the hits of each name, and on request of each distance. Read it after the search. */
public final class HitCounts implements Collector.Factory {
    private static final int MOST_CELLS = 1 << 28;

    private final CompiledQuery<?> query;
    private final Column<HitView> nameColumn;
    private final List<String> names;
    private final boolean byDistance;
    private final int distances;
    private final List<long[]> perThread = new CopyOnWriteArrayList<>();

    /** Names that only their hits bring, such as those of multiplex products. */
    private final Map<Long, Count> unlisted = new TreeMap<>();

    public HitCounts(CompiledQuery<?> query, boolean byDistance) {
        this.query = query;
        this.nameColumn = query.resultType().column(Role.NAME);
        this.names = query.names();
        this.byDistance = byDistance;
        this.distances = byDistance ? query.maxDistance() + 1 : 1;
        if ((long) names.size() * distances > MOST_CELLS) {
            throw new InvalidQueryException("too many patterns and distances to count each pair");
        }
    }

    @Override
    public Collector create(Outbox outbox) {
        long[] counts = new long[names.size() * distances];
        perThread.add(counts);
        return new Collector() {
            @Override
            public void accept(HitView hit) {
                int distance = byDistance ? hit.distance : 0;
                if (hit.pattern < names.size()) {
                    counts[hit.pattern * distances + distance]++;
                } else {
                    countUnlisted(hit, distance);
                }
            }

            @Override
            public void flush() {}
        };
    }

    private synchronized void countUnlisted(HitView hit, int distance) {
        unlisted.computeIfAbsent(
                        query.unlistedOrder(hit),
                        order -> new Count("", String.valueOf(nameColumn.valueOf(hit)), new long[distances]))
                .atDistance()[distance]++;
    }

    public long[] totals() {
        long[] totals = new long[names.size()];
        for (int name = 0; name < totals.length; name++) {
            totals[name] = countOf(name).total();
        }
        return totals;
    }

    public long[][] byDistance() {
        long[][] counts = new long[names.size()][];
        Arrays.setAll(counts, this::atDistances);
        return counts;
    }

    private long[] atDistances(int name) {
        long[] counts = new long[distances];
        for (long[] ofThread : perThread) {
            for (int distance = 0; distance < distances; distance++) {
                counts[distance] += ofThread[name * distances + distance];
            }
        }
        return counts;
    }

    private Count countOf(int name) {
        return new Count("", names.get(name), atDistances(name));
    }

    /** Returns the rows of {@link #write} by keys that order them, and are the same in every search by this query. */
    public NavigableMap<Long, Count> byPlace() {
        NavigableMap<Long, Count> rows = new TreeMap<>();
        for (int name = 0; name < names.size(); name++) {
            rows.put((long) name, countOf(name));
        }
        unlisted.forEach((order, count) -> rows.put(names.size() + order, count));
        return rows;
    }

    /** Writes a row for each listed name, zeros included, and then one for each other name that has hits. */
    public void write(RowWriter.Factory format, OutputStream out) throws IOException {
        RowStream<Count> rows = new RowStream<>(format.create(Count.table(query, false, byDistance)), out);
        for (int name = 0; name < names.size(); name++) {
            rows.add(countOf(name));
        }
        for (Count count : unlisted.values()) {
            rows.add(count);
        }
        rows.flush();
    }
}
