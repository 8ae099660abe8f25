package io.github.seqtrawl.io.internal.grep;

import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.internal.scan.Window;
import java.util.BitSet;

/**
 * Segments of one window as they came, with what the search found out about them. A part is a whole record, or as much
 * of one as the chunk held. It is immutable.
 */
final class RecordBatch {
    private static final int HAS_HIT = 1;
    private static final int ENDS_RECORD = 2;
    private static final int ENDS_INPUT = 4;
    private static final int BYTES_PER_PART = 13;

    final byte[] bytes;
    private final int[] starts;
    private final int[] idStarts;
    private final int[] idEnds;
    private final byte[] marks;

    /** Copies the kept segments of a window. */
    RecordBatch(Window window, BitSet kept, BitSet withHits) {
        Chunk chunk = window.chunk();
        int parts = kept.cardinality();
        starts = new int[parts + 1];
        idStarts = new int[parts];
        idEnds = new int[parts];
        marks = new byte[parts];
        int segment = -1;
        for (int part = 0; part < parts; part++) {
            segment = kept.nextSetBit(segment + 1);
            int shift = starts[part] - chunk.rawStart(segment);
            starts[part + 1] = chunk.rawEnd(segment) + shift;
            if (segment > 0) {
                idStarts[part] = chunk.idStart(segment) + shift;
                idEnds[part] = chunk.idEnd(segment) + shift;
            }
            marks[part] = (byte) ((withHits.get(segment) ? HAS_HIT : 0)
                    | (window.endsRecord(segment) ? ENDS_RECORD : 0)
                    | (chunk.endsInput && segment == chunk.segments() - 1 ? ENDS_INPUT : 0));
        }
        bytes = new byte[starts[parts]];
        for (int part = 0; part < parts; part++) {
            segment = kept.nextSetBit(part == 0 ? 0 : segment + 1);
            System.arraycopy(chunk.raw, chunk.rawStart(segment), bytes, starts[part], length(part));
        }
    }

    int parts() {
        return marks.length;
    }

    /** Returns about how much memory the batch holds. */
    int weight() {
        return bytes.length + BYTES_PER_PART * parts();
    }

    int start(int part) {
        return starts[part];
    }

    int length(int part) {
        return starts[part + 1] - starts[part];
    }

    /** Returns the id in a part that starts a record. */
    RecordId id(int part) {
        return new RecordId(bytes, idStarts[part], idEnds[part]);
    }

    boolean hasHit(int part) {
        return (marks[part] & HAS_HIT) != 0;
    }

    boolean endsRecord(int part) {
        return (marks[part] & ENDS_RECORD) != 0;
    }

    boolean endsInput(int part) {
        return (marks[part] & ENDS_INPUT) != 0;
    }
}
