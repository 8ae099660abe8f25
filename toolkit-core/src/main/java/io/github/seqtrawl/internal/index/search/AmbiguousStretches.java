package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.edit.Piece;
import io.github.seqtrawl.internal.index.Bytes;
import io.github.seqtrawl.internal.index.LongList;
import io.github.seqtrawl.internal.index.Parallel;
import io.github.seqtrawl.internal.index.Text;
import io.github.seqtrawl.internal.index.search.SeedPlan.Seed;
import io.github.seqtrawl.internal.match.Matcher;
import io.github.seqtrawl.internal.match.MatcherPlanner;
import io.github.seqtrawl.internal.match.Probe;
import io.github.seqtrawl.internal.match.Probes;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Finds the hits that an index cannot lead to, because they cover a letter such as N, by scanning around those. */
final class AmbiguousStretches {
    private static final int MOST_STARTS = 1 << 16;

    private record Sought(Probe probe, Seed seed) {}

    private final Text text;
    private final Probes rules;
    private final boolean hasEdits;
    private final List<Sought> sought = new ArrayList<>();

    AmbiguousStretches(Text text, Probes rules, boolean hasEdits) {
        this.text = text;
        this.rules = rules;
        this.hasEdits = hasEdits;
    }

    /** Adds a probe, from any thread. With edits its seeds are scanned for, and otherwise the whole of it. */
    synchronized void add(Probe probe, SeedPlan plan) {
        if (text.ambiguousStretches().size() > 0) {
            Seed whole = new Seed(0, probe.length(), rules.mismatches(), new Piece(0, probe.length(), 0));
            for (Seed seed : hasEdits ? plan.seeds() : List.of(whole)) {
                sought.add(new Sought(probe, seed));
            }
        }
    }

    boolean isNeeded() {
        return !sought.isEmpty();
    }

    void scan(int threads, Supplier<Verifier> verifiers) {
        Probes probes = probes();
        int reach = probes.longest();
        LongList pieces = startsToScan(reach);
        Matcher matcher = MatcherPlanner.plan(probes, null);
        Parallel.withWorkers(threads, pieces.size(), () -> {
            Matcher.Worker worker = matcher.newWorker();
            Verifier verifier = verifiers.get();
            byte[] window = new byte[MOST_STARTS + reach];
            return piece -> {
                long from = LongList.high(pieces.get(piece));
                int starts = (int) pieces.get(piece);
                int length = (int) Math.min(starts + reach, text.length() - from);
                text.letters().copyTo(from, window, 0, length);
                worker.find(window, length, 0, starts, (tag, start, end, distance) -> {
                    verifier.verify(sought.get(tag).probe(), sought.get(tag).seed(), from + start);
                });
            };
        });
    }

    private Probes probes() {
        List<Probe> probes = new ArrayList<>(sought.size());
        for (Sought each : sought) {
            Probe probe = each.probe();
            int from = each.seed().offset();
            probes.add(
                    hasEdits
                            ? new Probe(
                                    probes.size(),
                                    Arrays.copyOfRange(
                                            probe.letters(),
                                            from,
                                            from + each.seed().length()),
                                    0,
                                    0)
                            : new Probe(probes.size(), probe.letters(), probe.exactHead(), probe.exactTail()));
        }
        return new Probes(probes, rules.rule(), hasEdits ? 0 : rules.mismatches());
    }

    /** Returns the first start and the number of starts of each piece to scan. */
    private LongList startsToScan(int reach) {
        Bytes stretches = text.ambiguousStretches();
        LongList pieces = new LongList();
        long done = 0;
        for (long index = 0; index < stretches.size() / Long.BYTES; index += 2) {
            long end = stretches.longAt(index + 1);
            for (long from = Math.max(done, stretches.longAt(index) - reach + 1); from < end; from += MOST_STARTS) {
                pieces.add(LongList.pair(from, Math.min(MOST_STARTS, end - from)));
            }
            done = end;
        }
        return pieces;
    }
}
