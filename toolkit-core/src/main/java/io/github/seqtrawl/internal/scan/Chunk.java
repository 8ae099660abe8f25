package io.github.seqtrawl.internal.scan;

import io.github.seqtrawl.internal.alphabet.Letters;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * A bounded stretch of one input: its bytes as they came, and the letters in them. A chunk is refilled, not remade.
 *
 * <p>It is a row of segments. Segment 0 continues the record that the chunk before left open, and is empty at the
 * start of an input. Each further segment starts a record. The last one stays open unless {@link #endsInput} is set.
 */
public final class Chunk {
    private static final int FIRST_SEGMENTS = 16;

    /** The name of the input. */
    public String source = "";
    /** Whether this is the last chunk of its input. Every input has one, even if it is empty. */
    public boolean endsInput;
    /** The input's bytes are {@code raw[0, rawLength)}. Headers are read from here. */
    public byte[] raw = {};

    public int rawLength;
    /**
     * The letters are {@code text[textStart(0), length)}, with a separator before every segment but the first. The
     * {@link Stitcher} may take the array away, and leaves the segments as they are.
     */
    public byte[] text = {};

    public int length;

    /** How much room the next letters leave before them, for those that the stitcher holds. */
    int lead;

    private int segments = 1;
    private int[] textStarts = new int[FIRST_SEGMENTS];
    private int[] rawStarts = new int[FIRST_SEGMENTS];
    private int[] headerEnds = new int[FIRST_SEGMENTS];
    private long[] origins = new long[FIRST_SEGMENTS];
    /** For each segment that is made of overlapping regions, those. */
    private final Map<Integer, RegionCluster> clusters = new HashMap<>();

    /** Empties the chunk for the next stretch of an input. */
    public void clear(String sourceName) {
        source = sourceName;
        endsInput = false;
        rawLength = 0;
        clearLetters();
    }

    /** Forgets what was parsed from the raw bytes. */
    public void clearLetters() {
        text = Buffers.withRoom(text, 0, lead);
        textStarts[0] = lead;
        length = lead;
        segments = 1;
        clusters.clear();
    }

    /** Makes this chunk a copy of another. */
    public void copyFrom(Chunk other) {
        clear(other.source);
        endsInput = other.endsInput;
        reserveRaw(other.rawLength);
        System.arraycopy(other.raw, 0, raw, 0, other.rawLength);
        rawLength = other.rawLength;
        clusters.putAll(other.clusters);
        for (int segment = 0; segment < other.segments; segment++) {
            if (segment > 0) {
                beginRecord(other.rawStart(segment), other.headerEnd(segment), other.origin(segment));
            }
            append(other.text, other.textStart(segment), other.textEnd(segment));
        }
    }

    /** Makes room for this many more raw bytes. */
    public void reserveRaw(int more) {
        raw = Buffers.withRoom(raw, rawLength, more);
    }

    /** Makes room for this many more letters. */
    public void reserveText(int more) {
        text = Buffers.withRoom(text, length, more);
    }

    /**
     * Starts a record.
     *
     * @param rawStart where its header line starts in {@link #raw}, with one byte, such as {@code >}, before the name
     * @param headerEnd where that line ends, without its line end
     * @param origin the record coordinate of its first letter: 0 unless only a region of it is read
     */
    public void beginRecord(int rawStart, int headerEnd, long origin) {
        if (segments == textStarts.length) {
            textStarts = Arrays.copyOf(textStarts, 2 * segments);
            rawStarts = Arrays.copyOf(rawStarts, 2 * segments);
            headerEnds = Arrays.copyOf(headerEnds, 2 * segments);
            origins = Arrays.copyOf(origins, 2 * segments);
        }
        reserveText(1);
        text[length++] = Letters.SEPARATOR;
        textStarts[segments] = length;
        rawStarts[segments] = rawStart;
        headerEnds[segments] = headerEnd;
        origins[segments] = origin;

        segments++;
    }

    /** Says that the last segment is made of regions that overlap, each of which is to be searched as if alone. */
    public void setCluster(RegionCluster cluster) {
        clusters.put(segments - 1, cluster);
    }

    boolean hasClusters() {
        return !clusters.isEmpty();
    }

    @Nullable
    RegionCluster cluster(int segment) {
        return clusters.isEmpty() ? null : clusters.get(segment);
    }

    /** Adds checked letters to the last segment. */
    public void append(byte[] letters, int from, int to) {
        reserveText(to - from);
        System.arraycopy(letters, from, text, length, to - from);
        length += to - from;
    }

    /** Returns the number of letters and separators. */
    public int textLength() {
        return length - textStarts[0];
    }

    public int segments() {
        return segments;
    }

    public int textStart(int segment) {
        return textStarts[segment];
    }

    public int textEnd(int segment) {
        return segment + 1 < segments ? textStarts[segment + 1] - 1 : length;
    }

    public int rawStart(int segment) {
        return rawStarts[segment];
    }

    public int rawEnd(int segment) {
        return segment + 1 < segments ? rawStarts[segment + 1] : rawLength;
    }

    public int headerEnd(int segment) {
        return headerEnds[segment];
    }

    public long origin(int segment) {
        return origins[segment];
    }

    /** Returns where the id of a segment past 0 starts in {@link #raw}. Blanks before it are passed over. */
    public int idStart(int segment) {
        return idStart(raw, rawStarts[segment], headerEnds[segment]);
    }

    /** Returns where the id of a segment past 0 ends in {@link #raw}: at the first blank after it. */
    public int idEnd(int segment) {
        return idEnd(raw, idStart(segment), headerEnds[segment]);
    }

    /** As {@link #idStart(int)}, for a header that was copied. */
    public static int idStart(byte[] bytes, int headerStart, int headerEnd) {
        int index = headerStart + 1;
        while (index < headerEnd && isBlank(bytes[index])) {
            index++;
        }
        return index;
    }

    public static int idEnd(byte[] bytes, int idStart, int headerEnd) {
        int index = idStart;
        while (index < headerEnd && !isBlank(bytes[index])) {
            index++;
        }
        return index;
    }

    private static boolean isBlank(byte character) {
        return character >= 0 && character <= ' ';
    }
}
