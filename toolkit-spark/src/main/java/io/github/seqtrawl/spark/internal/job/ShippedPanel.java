package io.github.seqtrawl.spark.internal.job;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.assay.AssayQuery;
import io.github.seqtrawl.internal.assay.CompiledPanel;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.io.internal.collect.TailHint;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import io.github.seqtrawl.io.internal.run.AssayRun;
import io.github.seqtrawl.pcr.AssayPanel;
import io.github.seqtrawl.pcr.AssayResult;
import java.util.List;
import java.util.function.Consumer;

/** A panel of assays on its way to the executors. */
public final class ShippedPanel implements ShippedQuery {
    private static final long serialVersionUID = 1L;

    private final AssayQuery definition;
    final transient CompiledPanel compiled;

    private ShippedPanel(CompiledPanel compiled) {
        this.definition = compiled.query();
        this.compiled = compiled;
    }

    public static ShippedPanel of(AssayPanel panel) {
        return new ShippedPanel(CompiledPanel.of(panel));
    }

    private Object readResolve() {
        return new ShippedPanel(new CompiledPanel(definition, List.of()));
    }

    @Override
    public Alphabet alphabet() {
        return Alphabet.DNA;
    }

    @Override
    public boolean isCircular() {
        return definition.circular();
    }

    @Override
    public int reach() {
        return compiled.reach();
    }

    @Override
    public TailHint newHint() {
        return TailHint.of(compiled);
    }

    OrderedWork start(Portion portion, Per per, Consumer<AssayResult> action) {
        return AssayRun.start(
                compiled, portion.reader(), per, Portion.THREADS, portion.hint(), results -> results.forEach(action));
    }
}
