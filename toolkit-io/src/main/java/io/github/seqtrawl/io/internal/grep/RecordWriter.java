package io.github.seqtrawl.io.internal.grep;

import java.io.IOException;
import java.io.OutputStream;

/** Gathers records into large writes, and keeps a record off the unfinished last line of the input before. */
final class RecordWriter extends OutputStream {
    private final OutputStream out;
    private final byte[] buffer = new byte[1 << 16];
    private int buffered;
    private byte lastByte = '\n';
    private boolean owesLineEnd;

    RecordWriter(OutputStream out) {
        this.out = out;
    }

    void beginRecord() throws IOException {
        if (owesLineEnd) {
            owesLineEnd = false;
            write('\n');
        }
    }

    void endInput() {
        owesLineEnd = lastByte != '\n' && lastByte != '\r';
    }

    @Override
    public void write(int value) throws IOException {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int from, int length) throws IOException {
        if (length == 0) {
            return;
        }
        lastByte = bytes[from + length - 1];
        if (length > buffer.length - buffered) {
            drain();
        }
        if (length > buffer.length) {
            out.write(bytes, from, length);
        } else {
            System.arraycopy(bytes, from, buffer, buffered, length);
            buffered += length;
        }
    }

    @Override
    public void flush() throws IOException {
        drain();
        out.flush();
    }

    private void drain() throws IOException {
        out.write(buffer, 0, buffered);
        buffered = 0;
    }
}
