package io.github.seqtrawl.spark.internal;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.spark.util.AccumulatorV2;
import org.jspecify.annotations.Nullable;

/** Carries notes to the driver. Spark merges a task's copy into the driver's when the task succeeds, before its job ends. */
final class NoteAccumulator extends AccumulatorV2<ShareNotes, List<ShareNotes>> {
    private static final long serialVersionUID = 1L;

    /** Only the driver's own has it. */
    private final transient @Nullable NoteOrder order;
    /** An executor's heartbeat reads it beside the task. */
    private final CopyOnWriteArrayList<ShareNotes> held = new CopyOnWriteArrayList<>();

    NoteAccumulator(@Nullable NoteOrder order) {
        this.order = order;
    }

    @Override
    public void add(ShareNotes notes) {
        if (order == null) {
            held.add(notes);
        } else {
            order.add(notes);
        }
    }

    @Override
    public void merge(AccumulatorV2<ShareNotes, List<ShareNotes>> other) {
        other.value().forEach(this::add);
    }

    @Override
    public List<ShareNotes> value() {
        return List.copyOf(held);
    }

    @Override
    public boolean isZero() {
        return held.isEmpty();
    }

    @Override
    public NoteAccumulator copy() {
        NoteAccumulator copy = new NoteAccumulator(null);
        copy.merge(this);
        return copy;
    }

    @Override
    public void reset() {
        held.clear();
    }
}
