package io.github.seqtrawl.io.internal.pipeline;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Queue;
import java.util.Spliterator;
import java.util.Spliterators;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.jspecify.annotations.Nullable;

/** Offers the results of a pipeline as a stream. The search starts when the first is asked for. */
public final class PipelineStream<T> extends Spliterators.AbstractSpliterator<T> {
    private final Function<Consumer<T>, Pipeline> starter;
    private final Queue<T> delivered = new ArrayDeque<>();
    private @Nullable Pipeline pipeline;

    private PipelineStream(Function<Consumer<T>, Pipeline> starter) {
        super(Long.MAX_VALUE, Spliterator.ORDERED | Spliterator.NONNULL);
        this.starter = starter;
    }

    /** Takes the way to start a pipeline that passes its results to an action. */
    public static <T> Stream<T> of(Function<Consumer<T>, Pipeline> starter) {
        PipelineStream<T> results = new PipelineStream<>(starter);
        return StreamSupport.stream(results, false).onClose(results::close);
    }

    @Override
    public boolean tryAdvance(Consumer<? super T> action) {
        if (pipeline == null) {
            pipeline = starter.apply(delivered::add);
        }
        try {
            while (delivered.isEmpty()) {
                if (!pipeline.deliverNext()) {
                    close();
                    return false;
                }
            }
        } catch (IOException failure) {
            close();
            throw new UncheckedIOException(failure.getMessage(), failure);
        }
        action.accept(delivered.remove());
        return true;
    }

    private void close() {
        if (pipeline != null) {
            pipeline.close();
        }
    }
}
