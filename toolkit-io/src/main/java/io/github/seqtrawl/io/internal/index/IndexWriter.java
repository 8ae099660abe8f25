package io.github.seqtrawl.io.internal.index;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.index.IndexType;
import io.github.seqtrawl.internal.index.Bytes;
import io.github.seqtrawl.internal.index.IndexedText;
import io.github.seqtrawl.internal.index.RecordTable;
import io.github.seqtrawl.internal.index.Resources;
import io.github.seqtrawl.internal.index.TextBuilder;
import io.github.seqtrawl.internal.index.array.SuffixArrayBuilder;
import io.github.seqtrawl.internal.index.array.SuffixArrayBuilder.TableSink;
import io.github.seqtrawl.internal.index.automaton.AutomatonBuilder;
import io.github.seqtrawl.internal.index.automaton.SuffixAutomaton;
import io.github.seqtrawl.io.internal.destination.DraftFile;
import io.github.seqtrawl.io.internal.index.Header.Extent;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.EnumMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Writes an index file. The letters go to the file as they are read and are mapped back, and a suffix array's tables
 * follow as they are sorted, so the heap holds neither. The header comes last, and the name after that.
 */
public final class IndexWriter {
    private static final int INTS_PER_WRITE = 1 << 16;

    private final FileChannel file;
    private final Path target;
    private final Map<Section, Extent> extents = new EnumMap<>(Section.class);
    private long end = Header.BYTES;
    private @Nullable HugePages hugePages;

    private IndexWriter(FileChannel file, Path target) {
        this.file = file;
        this.target = target;
    }

    /** Builds the index of all that a reader holds. Nothing is left behind if that fails. */
    public static void write(TextReader input, IndexType type, Path target, Resources resources) throws IOException {
        try (DraftFile output = DraftFile.open(target)) {
            Path draft = output.draft()
                    .orElseThrow(() ->
                            new IOException(target + ": an index must be a regular file, not a pipe or a device"));
            try (FileChannel file = FileChannel.open(draft, StandardOpenOption.READ, StandardOpenOption.WRITE);
                    BackgroundFlush flush = new BackgroundFlush(file)) {
                new IndexWriter(file, target).writeAll(input, type, resources, flush);
            }
            output.commit();
        } catch (UncheckedIOException failure) {
            throw failure.getCause();
        }
    }

    private void writeAll(TextReader input, IndexType type, Resources resources, BackgroundFlush flush)
            throws IOException {
        IndexedText text = writeText(input);
        if (type == IndexType.SUFFIX_ARRAY) {
            SuffixArrayBuilder builder = new SuffixArrayBuilder(text, resources.step(0, 0.95));
            builder.write(
                    table(Section.FIRST_TABLE, builder.suffixCount()),
                    table(Section.SECOND_TABLE, builder.prefixCount()),
                    table(Section.THIRD_TABLE, builder.lcpSampleCount()));
        } else {
            SuffixAutomaton automaton = AutomatonBuilder.build(text, resources.step(0, 0.9));
            append(Section.FIRST_TABLE, automaton.rows());
            append(Section.SECOND_TABLE, automaton.leafLinks());
            append(Section.THIRD_TABLE, automaton.ends());
        }
        for (Map.Entry<Section, Extent> entry : extents.entrySet()) {
            Extent extent = entry.getValue();
            int checksum = FileRanges.checksum(file, extent.offset(), extent.paddedEnd(), bytes -> {});
            entry.setValue(new Extent(extent.offset(), extent.length(), checksum));
        }
        if (hugePages != null) {
            hugePages.finish(end);
        }
        // After a crash, a sound header must not stand before tables that never reached the disk.
        flush.finish();
        write(0, new Header(type, text.alphabet(), extents).encode());
        resources.progress().accept(1);
    }

    private IndexedText writeText(TextReader input) throws IOException {
        long[] written = {0};
        TextBuilder builder = new TextBuilder((letters, from, to) -> {
            if (hugePages == null && written[0] >= HugePages.LEAST_LETTERS) {
                hugePages = new HugePages(file, Header.BYTES + written[0]);
            }
            write(Header.BYTES + written[0], ByteBuffer.wrap(letters, from, to - from));
            written[0] += to - from;
        });
        Alphabet alphabet = input.readInto(builder);
        RecordTable records = builder.finish();
        reserve(Section.LETTERS, builder.length());
        IndexedText text = new IndexedText(alphabet, FileRanges.map(file, Header.BYTES, builder.length()), records);
        append(Section.RECORD_STARTS, records.starts());
        append(Section.ID_BYTES, records.ids().bytes());
        append(Section.ID_ENDS, records.ids().ends());
        append(Section.SOURCE_STARTS, records.sourceStarts());
        append(Section.SOURCE_BYTES, records.sources().bytes());
        append(Section.SOURCE_ENDS, records.sources().ends());
        append(Section.AMBIGUOUS_STRETCHES, text.ambiguousStretches());
        return text;
    }

    /** Gives the next section its place, writes the padding after it, and returns its offset. */
    private long reserve(Section section, long length) {
        Extent extent = new Extent(end, length, 0);
        extents.put(section, extent);
        end = extent.paddedEnd();
        write(extent.offset() + length, ByteBuffer.allocate((int) (end - extent.offset() - length)));
        return extent.offset();
    }

    private void append(Section section, Bytes bytes) {
        long offset = reserve(section, bytes.size());
        for (long done = 0; done < bytes.size(); ) {
            ByteBuffer piece = bytes.view(done, bytes.size() - done);
            write(offset + done, piece);
            done += piece.limit();
        }
    }

    private TableSink table(Section section, long ints) {
        long offset = reserve(section, ints * Integer.BYTES);
        ByteBuffer buffer = ByteBuffer.allocateDirect((int) Math.min(ints, INTS_PER_WRITE) * Integer.BYTES)
                .order(ByteOrder.LITTLE_ENDIAN);
        return (index, values, count) -> {
            // File systems let one thread write to a file at a time anyway.
            synchronized (buffer) {
                for (int done = 0; done < count; done += INTS_PER_WRITE) {
                    int part = Math.min(INTS_PER_WRITE, count - done);
                    buffer.clear().asIntBuffer().put(values, done, part);
                    write(offset + (index + done) * Integer.BYTES, buffer.limit(part * Integer.BYTES));
                }
            }
        };
    }

    private void write(long offset, ByteBuffer bytes) {
        try {
            if (hugePages != null) {
                hugePages.claim(offset, bytes.remaining());
            }
            FileRanges.write(file, offset, bytes);
        } catch (IOException failure) {
            throw new UncheckedIOException(
                    new IOException(target + ": cannot be written: " + failure.getMessage(), failure));
        }
    }
}
