package io.github.seqtrawl.io;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.index.SequenceSet;
import io.github.seqtrawl.internal.index.Parallel;
import io.github.seqtrawl.io.internal.index.TextReader;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/**
 * Reads whole sequences into memory, at one byte a letter, for indexes and analyses. An input that is limited to regions
 * is refused with an {@link IllegalArgumentException}.
 */
public final class SequenceFiles {
    private SequenceFiles() {}

    /** Reads a file, and tells the alphabet from its sequences. */
    public static SequenceSet read(Path file) throws IOException {
        return read(List.of(SequenceInput.of(file)));
    }

    /** Reads inputs, and tells the alphabet from their sequences. A few letters that might be either count as DNA. */
    public static SequenceSet read(List<SequenceInput> inputs) throws IOException {
        return TextReader.of(inputs, Parallel.allCores(), null).readAll();
    }

    /** Reads inputs as sequences of an alphabet. */
    public static SequenceSet read(List<SequenceInput> inputs, Alphabet alphabet) throws IOException {
        return TextReader.of(inputs, Parallel.allCores(), Objects.requireNonNull(alphabet))
                .readAll();
    }
}
