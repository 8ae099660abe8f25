package io.github.seqtrawl.io;

import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.internal.index.Parallel;
import io.github.seqtrawl.io.internal.compress.CompressingStream;
import io.github.seqtrawl.io.internal.destination.DraftFile;
import io.github.seqtrawl.io.internal.destination.NamedSink;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * Where results are written. A file appears, or replaces an older one, only on {@link #commit}: closing without it, or a
 * JVM that is stopped, leaves nothing half written. It is not thread-safe.
 *
 * <pre>{@code
 * try (Destination hits = Destination.to(Path.of("hits.bed.gz"))) {
 *     FileSearch.of(searcher).write(inputs, Output.rows(OutputFormat.BED), hits.stream());
 *     hits.commit();
 * }
 * }</pre>
 */
public final class Destination implements Closeable {
    private final OutputStream sink;
    private final @Nullable DraftFile file;
    private final @Nullable CompressingStream compressor;
    private boolean finished;

    private Destination(OutputStream sink, @Nullable DraftFile file, @Nullable CompressingStream compressor) {
        this.sink = sink;
        this.file = file;
        this.compressor = compressor;
    }

    /** Returns the destination that is a stream, which stays open. The name stands in errors. */
    public static Destination to(String name, OutputStream stream) {
        return new Destination(new NamedSink(name, stream), null, null);
    }

    /**
     * Returns the destination that is a file, compressed as its name says: {@code .gz} or {@code .bgz} (on all processors),
     * {@code .zst}, {@code .xz} or {@code .bz2}.
     *
     * @throws InvalidQueryException if the name ends in {@code .bam} or {@code .cram}, which are never written
     */
    public static Destination to(Path file) throws IOException {
        return to(file, Parallel.allCores());
    }

    /** Returns the destination that is a file, compressed on at most this many threads. */
    public static Destination to(Path file, int threads) throws IOException {
        Parallel.checkThreads(threads);
        String name = file.toString().toLowerCase(Locale.ROOT);
        if (name.endsWith(".bam") || name.endsWith(".cram")) {
            throw new InvalidQueryException(file + ": BAM and CRAM cannot be written; choose another name."
                    + " Reads are written as FASTQ, which 'samtools import' converts");
        }
        DraftFile target = DraftFile.open(file);
        try {
            OutputStream sink = new NamedSink(file.toString(), target.stream());
            return new Destination(sink, target, CompressingStream.forName(file.toString(), sink, threads));
        } catch (IOException | RuntimeException | Error failure) {
            target.close();
            throw failure;
        }
    }

    /** Tells whether writing to one name would replace the file that the other stands for, through links too. */
    public static boolean wouldReplace(Path output, Path other) {
        return DraftFile.wouldReplace(output, other);
    }

    /** Returns the stream to write to. It is best given large pieces. */
    public OutputStream stream() {
        return compressor != null ? compressor : sink;
    }

    /** Does all that can fail for want of space. With several outputs, finish all before committing any. */
    public void finish() throws IOException {
        if (finished) {
            return;
        }
        if (compressor != null) {
            compressor.finish();
        }
        sink.flush();
        if (file != null) {
            file.finish();
        }
        finished = true;
    }

    /** Finishes the file and gives it its name. */
    public void commit() throws IOException {
        finish();
        if (file != null) {
            file.commit();
        }
    }

    @Override
    public void close() throws IOException {
        try (file) {
            if (compressor != null) {
                compressor.close();
            }
        }
    }
}
