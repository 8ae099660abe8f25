package io.github.seqtrawl.spark.internal.job;

import io.github.seqtrawl.io.internal.collect.Collector;
import io.github.seqtrawl.io.internal.collect.TailHint;
import io.github.seqtrawl.io.internal.fastx.ChunkReader;
import java.util.function.UnaryOperator;

/**
 * The part of one file that a task has opened.
 *
 * @param confining keeps from collectors the hits that belong to the next part
 * @param hint the task's watch for primers without a product
 */
public record Portion(ChunkReader reader, UnaryOperator<Collector.Factory> confining, TailHint hint) {
    /** Spark gives each task one core. Confining hits also relies on it. */
    public static final int THREADS = 1;
}
