package io.github.seqtrawl.io.internal.grep;

import io.github.seqtrawl.internal.scan.Buffers;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.StandardOpenOption;
import org.jspecify.annotations.Nullable;

/** Holds the start of a record until its fate is known: in memory, and past a few megabytes in a temporary file. */
final class Spool implements Closeable {
    private static final int MOST_IN_MEMORY = 6 << 20;

    /** The first bytes. Those in the file follow them. */
    private byte[] held = {};

    private int heldLength;
    private @Nullable FileChannel file;
    private boolean spilled;

    void add(byte[] bytes, int from, int length) throws IOException {
        if (!spilled && length <= MOST_IN_MEMORY - heldLength) {
            held = Buffers.withRoom(held, heldLength, length);
            System.arraycopy(bytes, from, held, heldLength, length);
            heldLength += length;
            return;
        }
        spilled = true;
        try {
            if (file == null) {
                file = FileChannel.open(
                        Files.createTempFile("seqtrawl", ".record"),
                        StandardOpenOption.READ,
                        StandardOpenOption.WRITE,
                        StandardOpenOption.DELETE_ON_CLOSE);
            }
            ByteBuffer rest = ByteBuffer.wrap(bytes, from, length);
            while (rest.hasRemaining()) {
                file.write(rest);
            }
        } catch (IOException failure) {
            throw new IOException(
                    "a long record cannot be held in " + System.getProperty("java.io.tmpdir") + " ("
                            + failure.getMessage() + "); set java.io.tmpdir to another directory",
                    failure);
        }
    }

    void copyTo(OutputStream out) throws IOException {
        out.write(held, 0, heldLength);
        if (spilled && file != null) {
            Channels.newInputStream(file.position(0)).transferTo(out);
        }
    }

    void clear() throws IOException {
        if (spilled && file != null) {
            file.truncate(0);
        }
        heldLength = 0;
        spilled = false;
    }

    @Override
    public void close() throws IOException {
        if (file != null) {
            file.close();
        }
    }
}
