package io.github.seqtrawl.internal.classic.base;

import java.util.function.IntConsumer;

/** A classic algorithm, prepared for one pattern. It is immutable and may be shared between threads. */
public interface Finder {
    /** Reports the start of every occurrence once, from left to right. */
    void search(Text text, IntConsumer found);
}
