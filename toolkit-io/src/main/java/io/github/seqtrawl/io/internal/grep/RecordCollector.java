package io.github.seqtrawl.io.internal.grep;

import io.github.seqtrawl.internal.scan.HitView;
import io.github.seqtrawl.internal.scan.Window;
import io.github.seqtrawl.io.internal.collect.Collector;
import io.github.seqtrawl.io.internal.ordered.Outbox;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Passes on the records of each window, less those that lie whole in it and can be seen to be unwanted. */
final class RecordCollector<F> implements Collector {
    private final Records.Needs<F> needs;
    private final Consumer<RecordBatch<F>> receiver;
    private final Outbox outbox;
    private final List<@Nullable F> findings = new ArrayList<>();
    private final BitSet withHits = new BitSet();
    private final BitSet kept = new BitSet();

    RecordCollector(Records.Needs<F> needs, Consumer<RecordBatch<F>> receiver, Outbox outbox) {
        this.needs = needs;
        this.receiver = receiver;
        this.outbox = outbox;
    }

    @Override
    public void beginWindow(Window window) {
        for (int segment = withHits.nextSetBit(0); segment >= 0; segment = withHits.nextSetBit(segment + 1)) {
            findings.set(segment, null);
        }
        withHits.clear();
        kept.clear();
        findings.addAll(Collections.nCopies(Math.max(0, window.segments() - findings.size()), null));
    }

    @Override
    public void accept(HitView hit) {
        withHits.set(hit.segment);
        findings.set(hit.segment, needs.digest().add(findings.get(hit.segment), hit));
    }

    @Override
    public void endWindow(Window window) {
        if (needs.wanted() != Records.Wanted.WITH_HITS) {
            kept.set(0, window.segments());
        }
        if (needs.wanted() != Records.Wanted.ALL) {
            kept.xor(withHits);
        }
        int last = window.segments() - 1;
        if (!window.endsRecord(last)) {
            kept.set(last);
        }
        kept.set(0, window.isRecord(0));
        if (!kept.isEmpty()) {
            RecordBatch<F> batch = new RecordBatch<>(window, kept, findings, needs.bytes());
            outbox.send(() -> receiver.accept(batch), batch.weight());
        }
    }

    @Override
    public void flush() {}
}
