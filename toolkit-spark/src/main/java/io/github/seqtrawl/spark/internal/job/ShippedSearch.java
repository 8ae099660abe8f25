package io.github.seqtrawl.spark.internal.job;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.internal.pcr.CompiledPcr;
import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.scan.CompiledQuery;
import io.github.seqtrawl.internal.scan.ScanPlan;
import io.github.seqtrawl.internal.scan.Scanner;
import io.github.seqtrawl.io.internal.collect.Collector;
import io.github.seqtrawl.io.internal.collect.TailHint;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import io.github.seqtrawl.io.internal.run.FileRun;
import io.github.seqtrawl.pcr.Pcr;

/** A searcher or a PCR on its way to the executors. */
public final class ShippedSearch implements ShippedQuery {
    private static final long serialVersionUID = 1L;

    private final CompiledQuery.Definition definition;
    final transient CompiledQuery<?> compiled;

    private ShippedSearch(CompiledQuery<?> compiled) {
        this.definition = compiled.query();
        this.compiled = compiled;
    }

    public static ShippedSearch of(Searcher searcher) {
        return new ShippedSearch(CompiledSearcher.of(searcher));
    }

    public static ShippedSearch of(Pcr pcr) {
        return new ShippedSearch(CompiledPcr.of(pcr));
    }

    private Object readResolve() {
        return new ShippedSearch(definition.compile());
    }

    @Override
    public Alphabet alphabet() {
        return compiled.alphabet();
    }

    @Override
    public boolean isCircular() {
        return compiled.plan().circular();
    }

    @Override
    public int reach() {
        return compiled.plan().scanner().reach();
    }

    @Override
    public TailHint newHint() {
        return compiled instanceof CompiledPcr pcr ? TailHint.of(pcr.query()) : TailHint.none();
    }

    /** A record is cut only for a search whose hits depend on a bounded stretch from their start on. */
    Division finestDivision() {
        ScanPlan plan = compiled.plan();
        boolean needsWholeRecords =
                plan.circular() || plan.isConfined() || plan.scanner().looksBehind() || reach() == Scanner.UNBOUNDED;
        return needsWholeRecords ? Division.BETWEEN_RECORDS : Division.ANYWHERE;
    }

    OrderedWork start(Portion portion, Collector.Factory collectors) {
        Collector.Factory watched = portion.hint().hasSuspects() ? collectors.and(portion.hint()) : collectors;
        return new FileRun<>(compiled, portion.reader(), Portion.THREADS)
                .start(portion.confining().apply(watched));
    }
}
