package io.github.seqtrawl.io.internal.collect;

import io.github.seqtrawl.internal.assay.Assay;
import io.github.seqtrawl.internal.assay.AssayOligo;
import io.github.seqtrawl.internal.assay.CompiledPanel;
import io.github.seqtrawl.internal.kind.NamedPattern;
import io.github.seqtrawl.internal.pcr.PcrQuery;
import io.github.seqtrawl.internal.pcr.Primer;
import io.github.seqtrawl.internal.scan.HitView;
import io.github.seqtrawl.io.SequenceInput;
import io.github.seqtrawl.io.internal.ordered.Outbox;
import io.github.seqtrawl.io.internal.source.InputSource;
import java.util.BitSet;
import java.util.List;
import java.util.function.Consumer;

/** Watches for long primers without a product, as the likeliest cause is a tail that the template cannot have. */
public final class TailHint implements Collector.Factory {
    /** Primers that bind over their whole length are seldom longer. */
    private static final int LONGEST_WITHOUT_TAIL = 36;

    private final List<String> pairNames;
    private final BitSet suspects = new BitSet();

    private TailHint(List<String> pairNames) {
        this.pairNames = pairNames;
    }

    /** Returns the watch for a search without primers. */
    public static TailHint none() {
        return new TailHint(List.of());
    }

    public static TailHint of(PcrQuery query) {
        TailHint hint = new TailHint(query.pairNames());
        for (Primer primer : query.primers()) {
            if (primer.pair() != Primer.NO_PAIR
                    && primer.annealing(query.anneal()).length() > LONGEST_WITHOUT_TAIL) {
                hint.suspects.set(primer.pair());
            }
        }
        return hint;
    }

    public static TailHint of(CompiledPanel panel) {
        TailHint hint = new TailHint(panel.assayNames());
        List<Assay> assays = panel.query().assays();
        for (int assay = 0; assay < assays.size(); assay++) {
            hint.suspects.set(
                    assay,
                    assays.get(assay).oligos().stream()
                            .anyMatch(oligo -> oligo.side() != AssayOligo.Side.PROBE
                                    && oligo.text().length() > LONGEST_WITHOUT_TAIL));
        }
        return hint;
    }

    public synchronized boolean hasSuspects() {
        return !suspects.isEmpty();
    }

    public synchronized void clear(int pair) {
        suspects.clear(pair);
    }

    /** Returns the pairs that are still suspect. */
    public synchronized BitSet suspects() {
        return (BitSet) suspects.clone();
    }

    /** Clears all pairs but those that the search of another part of the input still suspects. */
    public synchronized void keepOnly(BitSet stillSuspect) {
        suspects.and(stillSuspect);
    }

    @Override
    public Collector create(Outbox outbox) {
        BitSet seen = new BitSet();
        return new Collector() {
            @Override
            public void accept(HitView hit) {
                if (!seen.get(hit.pattern)) {
                    seen.set(hit.pattern);
                    clear(hit.pattern);
                }
            }

            @Override
            public void flush() {}
        };
    }

    /** Gives the note, if one is due, to the listener of the first input. Call it after the search. */
    public void tell(List<SequenceInput> inputs) {
        if (!inputs.isEmpty()) {
            tellTo(InputSource.of(inputs.get(0))::note);
        }
    }

    public synchronized void tellTo(Consumer<String> listener) {
        if (hasSuspects()) {
            int others = suspects.cardinality() - 1;
            listener.accept(NamedPattern.quoted(pairNames.get(suspects.nextSetBit(0)))
                    + (others > 0 ? " and " + others + " more have" : " has")
                    + " no product and a primer of over " + LONGEST_WITHOUT_TAIL
                    + " letters; if that has a tail, --anneal N lets only its last N letters bind");
        }
    }
}
