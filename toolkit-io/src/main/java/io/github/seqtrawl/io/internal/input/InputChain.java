package io.github.seqtrawl.io.internal.input;

import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.io.SequenceInput;
import io.github.seqtrawl.io.internal.read.ChunkReader;
import java.io.IOException;
import java.util.Iterator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Reads inputs one after the other. Nothing is opened before the first read. */
public final class InputChain implements ChunkReader {
    private final Iterator<InputSource> waiting;
    private @Nullable ChunkReader current;

    /** Takes the number of threads that the search uses, which bounds those that decompress. */
    public InputChain(List<SequenceInput> inputs, int threads) {
        waiting = inputs.stream().map(InputSource::of).toList().iterator();
    }

    @Override
    public @Nullable Rest read(Chunk chunk, int bytes) throws IOException {
        while (current != null || waiting.hasNext()) {
            if (current == null) {
                current = waiting.next().open();
            }
            Rest rest = current.read(chunk, bytes);
            if (rest != null) {
                return rest;
            }
            close();
        }
        return null;
    }

    @Override
    public void close() throws IOException {
        ChunkReader open = current;
        current = null;
        if (open != null) {
            open.close();
        }
    }
}
