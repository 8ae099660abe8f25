package io.github.seqtrawl.io.internal.collect;

import io.github.seqtrawl.internal.index.RecordTable;
import io.github.seqtrawl.internal.scan.CompiledQuery;
import io.github.seqtrawl.internal.scan.HitView;
import io.github.seqtrawl.internal.scan.Window;
import io.github.seqtrawl.internal.table.Column;
import io.github.seqtrawl.internal.table.Role;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.io.internal.ordered.Outbox;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/** Passes on the counts of each genome as it ends: a row for every listed name, zeros included, and then those of other names. */
public final class GenomeCounts implements Collector.Factory {
    private static final int BYTES_PER_COUNT = 100;

    private final CompiledQuery<?> query;
    private final Column<HitView> nameColumn;
    private final List<String> names;
    private final Per per;
    private final boolean byDistance;
    private final int distances;
    private final Rows rows;
    private final Genomes<Map<Long, Count>> genomes;

    /** The counts that are not zero, by the place of their row. */
    private final NavigableMap<Long, Count> ofGenome = new TreeMap<>();

    /** Takes the rows, on the thread that started the search. */
    public interface Rows {
        void add(Count row) throws IOException;
    }

    public GenomeCounts(CompiledQuery<?> query, Per per, boolean byDistance, Rows rows) {
        this.query = query;
        this.per = per;
        this.nameColumn = query.resultType().column(Role.NAME);
        this.names = query.names();
        this.byDistance = byDistance;
        this.distances = byDistance ? query.maxDistance() + 1 : 1;
        this.rows = rows;
        this.genomes = new Genomes<>(per, (counts, record, id) -> add(counts), (genome, source) -> write(genome));
    }

    @Override
    public Collector create(Outbox outbox) {
        return new Collector() {
            private final Map<Integer, Map<Long, Count>> bySegment = new HashMap<>();

            @Override
            public void accept(HitView hit) {
                count(hit, bySegment);
            }

            @Override
            public void endWindow(Window window) {
                genomes.send(
                        window,
                        segment -> bySegment.getOrDefault(segment, Map.of()),
                        counts -> BYTES_PER_COUNT * counts.size(),
                        outbox);
                bySegment.clear();
            }

            @Override
            public void flush() {}
        };
    }

    /** Counts the hits of a look-up, which has no windows: the index's records tell which genomes lie between the hits. */
    public final class OfIndex implements Collector.Factory {
        private final RecordTable records;
        private int written;

        public OfIndex(RecordTable records) {
            this.records = records;
        }

        @Override
        public Collector create(Outbox outbox) {
            return new Collector() {
                private Map<Integer, Map<Long, Count>> byRecord = new TreeMap<>();

                @Override
                public void accept(HitView hit) {
                    count(hit, byRecord);
                }

                @Override
                public void flush() {
                    Map<Integer, Map<Long, Count>> full = byRecord;
                    long counts = full.values().stream().mapToLong(Map::size).sum();
                    outbox.send(() -> take(full), (int) Math.min(Integer.MAX_VALUE, BYTES_PER_COUNT * counts));
                    byRecord = new TreeMap<>();
                }
            };
        }

        private void take(Map<Integer, Map<Long, Count>> byRecord) throws IOException {
            for (Map.Entry<Integer, Map<Long, Count>> record : byRecord.entrySet()) {
                writeBefore(per == Per.RECORD ? record.getKey() : records.sourceOf(record.getKey()));
                add(record.getValue());
            }
        }

        /** Writes the genomes from the last with a hit on. */
        public void finish() throws IOException {
            writeBefore(per == Per.RECORD ? records.size() : records.sources().size());
        }

        private void writeBefore(int genome) throws IOException {
            for (; written < genome; written++) {
                write(per == Per.RECORD ? records.id(written) : records.sourceName(written));
            }
        }
    }

    private void count(HitView hit, Map<Integer, Map<Long, Count>> bySegment) {
        long place = hit.pattern < names.size() ? hit.pattern : names.size() + query.unlistedOrder(hit);
        bySegment
                .computeIfAbsent(hit.segment, segment -> new HashMap<>())
                .computeIfAbsent(
                        place, each -> new Count("", String.valueOf(nameColumn.valueOf(hit)), new long[distances]))
                .atDistance()[byDistance ? hit.distance : 0]++;
    }

    private void add(Map<Long, Count> counts) {
        counts.forEach((place, count) -> ofGenome.merge(place, count, Count::add));
    }

    private void write(String genome) throws IOException {
        long[] zeros = new long[distances];
        for (int name = 0; name < names.size(); name++) {
            Count count = ofGenome.remove((long) name);
            rows.add(new Count(genome, names.get(name), count == null ? zeros : count.atDistance()));
        }
        for (Count count : ofGenome.values()) {
            rows.add(new Count(genome, count.name(), count.atDistance()));
        }
        ofGenome.clear();
    }
}
