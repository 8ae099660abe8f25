package io.github.seqtrawl.internal.index;

/** Copies from a table of an index during one pass over all of it. Calls come one at a time. */
@FunctionalInterface
public interface PassReader extends AutoCloseable {
    void copyTo(long offset, byte[] target, int at, int count);

    @Override
    default void close() {}
}
