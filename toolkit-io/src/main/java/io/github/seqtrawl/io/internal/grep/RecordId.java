package io.github.seqtrawl.io.internal.grep;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/** A view of a record's id. */
final class RecordId {
    private static final int MOST_SHOWN = 200;

    private final byte[] bytes;
    private final int from;
    private final int to;

    RecordId(byte[] bytes, int from, int to) {
        this.bytes = bytes;
        this.from = from;
        this.to = to;
    }

    /** Tells whether two ids are the same but for a mate's number: any digit after '/', or 1 and 2 after '.' or '_'. */
    boolean isMateOf(RecordId other) {
        int difference = Arrays.mismatch(bytes, from, to, other.bytes, other.from, other.to);
        if (difference < 0) {
            return true;
        }
        if (difference == 0 || difference != to - from - 1 || difference != other.to - other.from - 1) {
            return false;
        }
        int least = Math.min(bytes[to - 1], other.bytes[other.to - 1]);
        int most = Math.max(bytes[to - 1], other.bytes[other.to - 1]);
        return switch (bytes[to - 2]) {
            case '/' -> least >= '0' && most <= '9';
            case '.', '_' -> least == '1' && most == '2';
            default -> false;
        };
    }

    @Override
    public String toString() {
        return "'" + new String(bytes, from, Math.min(MOST_SHOWN, to - from), StandardCharsets.UTF_8) + "'";
    }
}
