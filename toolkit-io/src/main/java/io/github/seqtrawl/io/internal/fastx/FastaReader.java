package io.github.seqtrawl.io.internal.fastx;

import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.io.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Streams FASTA. Blocks are parsed in parallel; only their line counts are added up in order. A long row of letters is
 * cut on the guess that it is no header. If it is one, it is moved to the next block, which is parsed again.
 */
public final class FastaReader implements ChunkReader {
    private final String source;
    private final LineBlocks blocks;
    private long linesBefore;
    private boolean sawHeader;
    private byte[] openHeader = {};

    public FastaReader(String source, InputStream in) {
        this.source = source;
        this.blocks = new LineBlocks(source, in) {
            @Override
            boolean mayStartHeader(int character) {
                return FastaParser.startsHeaderOrComment(character);
            }

            @Override
            boolean maySplit(byte[] raw, int from, int to) {
                return Lines.holdPositions(raw, from, to);
            }
        };
    }

    @Override
    public @Nullable Rest read(Chunk chunk, int bytes) throws IOException {
        LineBlocks.Block block = blocks.next(chunk, bytes);
        if (block == null) {
            return null;
        }
        FastaParser parser = new FastaParser(chunk, block.startsInsideLine);
        return new Rest() {
            @Override
            public void parse() {
                if (block.load()) {
                    parser.parse();
                }
            }

            @Override
            public void finish() throws IOException {
                block.check();
                accountFor(chunk, openHeader.length == 0 ? parser : parseAfterOpenHeader(chunk));
            }
        };
    }

    private FastaParser parseAfterOpenHeader(Chunk chunk) {
        chunk.clearLetters();
        chunk.reserveRaw(openHeader.length);
        System.arraycopy(chunk.raw, 0, chunk.raw, openHeader.length, chunk.rawLength);
        System.arraycopy(openHeader, 0, chunk.raw, 0, openHeader.length);
        chunk.rawLength += openHeader.length;
        openHeader = new byte[0];
        FastaParser parser = new FastaParser(chunk, false);
        parser.parse();
        return parser;
    }

    private void accountFor(Chunk chunk, FastaParser parser) throws BadInputException {
        if (!sawHeader && chunk.textEnd(0) > chunk.textStart(0)) {
            throw new BadInputException(
                    source,
                    linesBefore + parser.linesBeforeLetters() + 1,
                    "not FASTA or another known format: there is text before the first '>' header");
        }
        sawHeader |= chunk.segments() > 1;
        linesBefore += parser.lines();
        String fault = parser.fault();
        if (fault != null) {
            throw new BadInputException(source, linesBefore + 1, fault);
        }
        if (parser.openHeaderStart() >= 0) {
            openHeader = Arrays.copyOfRange(chunk.raw, parser.openHeaderStart(), chunk.rawLength);
            chunk.rawLength = parser.openHeaderStart();
        }
    }

    @Override
    public void close() throws IOException {
        blocks.close();
    }
}
