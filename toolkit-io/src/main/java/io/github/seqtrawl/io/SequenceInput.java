package io.github.seqtrawl.io;

import io.github.seqtrawl.io.internal.input.InputSource;
import java.io.InputStream;
import java.nio.file.Path;

/**
 * Where sequences are read from. Format and compression are told by content, not by name.
 *
 * <p>Only the library implements this interface; it may gain methods.
 */
public interface SequenceInput {
    /** Returns the input that reads a file. */
    static SequenceInput of(Path file) {
        return InputSource.ofFile(file);
    }

    /** Returns the input that reads a stream, once, and leaves it open. The name stands in hits and errors. */
    static SequenceInput of(String name, InputStream stream) {
        return InputSource.ofStream(name, stream);
    }

    /** Returns the name that stands in hits and errors. */
    String name();
}
