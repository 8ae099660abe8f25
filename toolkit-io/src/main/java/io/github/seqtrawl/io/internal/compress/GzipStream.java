package io.github.seqtrawl.io.internal.compress;

import io.github.seqtrawl.io.internal.stream.PeekStream;
import io.github.seqtrawl.io.internal.stream.PieceStream;
import java.io.EOFException;
import java.io.IOException;
import java.util.zip.CRC32;
import java.util.zip.DataFormatException;

/** Reads all members of a gzip stream, however slowly they arrive, and checks each against its trailer. */
final class GzipStream extends PieceStream {
    private final String name;
    private final PeekStream in;
    private final StreamInflater inflater;
    private final CRC32 checksum = new CRC32();
    /** The size of the member so far, modulo 2^32 as in its trailer. */
    private int size;

    private boolean isBgzfMember;

    GzipStream(String name, PeekStream in) {
        this.name = name;
        this.in = in;
        this.inflater = new StreamInflater(in);
    }

    @Override
    protected boolean nextPiece() throws IOException {
        try {
            if (inflater.hasEnded() && !beginMember()) {
                return false;
            }
            inflater.inflatePiece();
            int length = inflater.pieceEnd() - inflater.pieceStart();
            checksum.update(inflater.window(), inflater.pieceStart(), length);
            size += length;
            if (inflater.hasEnded()) {
                checkTrailer();
            }
            offer(inflater.window(), inflater.pieceStart(), inflater.pieceEnd());
            return true;
        } catch (EOFException cut) {
            throw Compression.GZIP.truncated(name);
        } catch (DataFormatException corrupt) {
            throw Compression.GZIP.corrupt(name, corrupt);
        }
    }

    private boolean beginMember() throws IOException, DataFormatException {
        // Tapes and some downloads pad the end with zeros.
        while (in.peek(0) == 0) {
            in.drop(1);
        }
        if (!in.has(1)) {
            if (isBgzfMember && size > 0) {
                throw BgzfStream.missingEnd(name);
            }
            return false;
        }
        isBgzfMember = GzipHeader.isBgzf(in);
        GzipHeader.skip(in);
        inflater.begin();
        checksum.reset();
        size = 0;
        return true;
    }

    private void checkTrailer() throws IOException, DataFormatException {
        GzipHeader.require(in, GzipHeader.TRAILER_BYTES);
        if (in.peekNumber(0, 4) != (int) checksum.getValue() || in.peekNumber(4, 4) != size) {
            throw new DataFormatException("wrong checksum");
        }
        in.drop(GzipHeader.TRAILER_BYTES);
    }

    @Override
    public void close() throws IOException {
        in.close();
    }
}
