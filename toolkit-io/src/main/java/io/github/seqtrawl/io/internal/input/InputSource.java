package io.github.seqtrawl.io.internal.input;

import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.SequenceInput;
import io.github.seqtrawl.io.internal.read.ChunkReader;
import io.github.seqtrawl.io.internal.read.FastaReader;
import io.github.seqtrawl.io.internal.read.FastqReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.zip.GZIPInputStream;
import org.jspecify.annotations.Nullable;

/** The one implementation of {@link SequenceInput}: a file or a stream. */
public record InputSource(
        String name, @Nullable Path file, @Nullable InputStream stream) implements SequenceInput {
    public static InputSource ofFile(Path file) {
        return new InputSource(file.toString(), file, null);
    }

    public static InputSource ofStream(String name, InputStream stream) {
        return new InputSource(name, null, stream);
    }

    public static InputSource of(SequenceInput input) {
        if (input instanceof InputSource source) {
            return source;
        }
        throw new IllegalArgumentException("the input must come from SequenceInput.of");
    }

    ChunkReader open() throws IOException {
        if (file != null && !Files.exists(file)) {
            throw new BadInputException(name, "no such file");
        }
        PushbackInputStream in =
                new PushbackInputStream(file != null ? Files.newInputStream(file) : Objects.requireNonNull(stream));
        if (peek(in) == 0x1F) {
            in = new PushbackInputStream(new GZIPInputStream(in, 1 << 16));
        }
        return peek(in) == '@' ? new FastqReader(name, in) : new FastaReader(name, in);
    }

    private static int peek(PushbackInputStream in) throws IOException {
        int first = in.read();
        if (first >= 0) {
            in.unread(first);
        }
        return first;
    }
}
