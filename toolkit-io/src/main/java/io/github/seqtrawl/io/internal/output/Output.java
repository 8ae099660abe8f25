package io.github.seqtrawl.io.internal.output;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;

/** Where a command writes. What was written counts only after {@link #commit}; closing without it discards a file. */
public interface Output extends Closeable {
    /** Returns the stream to write to. It is best given large pieces. */
    OutputStream stream();

    void commit() throws IOException;

    /** Returns the output to a stream that stays open. */
    static Output to(OutputStream stream) {
        return new Output() {
            @Override
            public OutputStream stream() {
                return stream;
            }

            @Override
            public void commit() throws IOException {
                stream.flush();
            }

            @Override
            public void close() {}
        };
    }

    static Output to(Path file) throws IOException {
        OutputStream stream = Files.newOutputStream(file);
        return new Output() {
            @Override
            public OutputStream stream() {
                return stream;
            }

            @Override
            public void commit() throws IOException {
                stream.close();
            }

            @Override
            public void close() throws IOException {
                stream.close();
            }
        };
    }
}
