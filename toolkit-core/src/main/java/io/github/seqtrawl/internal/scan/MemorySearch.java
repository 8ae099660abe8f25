package io.github.seqtrawl.internal.scan;

import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.alphabet.Words;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Searches sequences in memory, on the caller's thread, by the same steps as a file. Thread-safe. */
public final class MemorySearch {
    public static final int CHUNK_LETTERS = 1 << 18;

    private final Supplier<ScanPlan> plan;
    private final int chunkLetters;

    /** Scratch memory is costly to set up beside the search of one read, so callers take turns with it. */
    private final Queue<Scratch> idle = new ConcurrentLinkedQueue<>();

    /** The scratch of a caller that is alone, which is quicker to take and return than one in the queue. */
    private final AtomicReference<@Nullable Scratch> spare = new AtomicReference<>();

    /** Takes the windows and hits of one call after another, so that a call makes no objects for that. */
    private static final class Scratch implements Consumer<Window>, HitSink {
        private static final HitSink NO_SINK = hit -> {};

        final Window window = new Window(new Chunk());
        final Stitcher stitcher;
        final WindowSearch search;
        String sequenceId = "";
        HitSink sink = NO_SINK;
        /** Encoded at the first hit, as most reads have none. */
        byte @Nullable [] id;

        Scratch(ScanPlan plan) {
            stitcher = new Stitcher(plan);
            search = new WindowSearch(plan);
        }

        @Override
        public void accept(Window filled) {
            search.search(filled, this);
        }

        @Override
        public void accept(HitView hit) {
            if (id == null) {
                id = sequenceId.getBytes(StandardCharsets.UTF_8);
            }
            hit.id = id;
            hit.idFrom = 0;
            hit.idTo = id.length;
            sink.accept(hit);
        }
    }

    public MemorySearch(Supplier<ScanPlan> plan) {
        this(plan, CHUNK_LETTERS);
    }

    /** Takes the chunk size too, so that tests can put a border anywhere. */
    public MemorySearch(Supplier<ScanPlan> plan, int chunkLetters) {
        this.plan = plan;
        this.chunkLetters = chunkLetters;
    }

    public void search(String sequenceId, CharSequence sequence, HitSink sink) {
        Scratch scratch = spare.getAndSet(null);
        if (scratch == null) {
            scratch = idle.poll();
        }
        if (scratch == null) {
            scratch = new Scratch(plan.get());
        }
        scratch.sequenceId = Objects.requireNonNull(sequenceId);
        scratch.id = null;
        scratch.sink = sink;
        forEachWindow(sequence, chunkLetters, scratch.window, scratch.stitcher, scratch);
        scratch.sink = Scratch.NO_SINK;
        // Not reached after an exception, which leaves the stitcher inside a record.
        // Two callers may both find the place empty, which only leaves one scratch to the garbage collector.
        if (spare.get() == null) {
            spare.lazySet(scratch);
        } else {
            idle.add(scratch);
        }
    }

    /** Fills a window with one stretch of a sequence after the other. The sequence is each window's last segment. */
    public static void forEachWindow(
            CharSequence sequence, int chunkLetters, Window window, Stitcher stitcher, Consumer<Window> action) {
        Chunk chunk = window.chunk();
        int from = 0;
        do {
            chunk.clear("");
            if (from == 0) {
                chunk.reserveRaw(1);
                chunk.beginRecord(0, 1, 0);
            }
            int to = from + Math.min(chunkLetters, sequence.length() - from);
            copyLetters(sequence, from, to, chunk);
            chunk.endsInput = to == sequence.length();
            stitcher.stitch(window);
            action.accept(window);
            from = to;
        } while (!chunk.endsInput);
    }

    private static void copyLetters(CharSequence sequence, int from, int to, Chunk chunk) {
        chunk.reserveText(to - from);
        if (sequence instanceof String string && copyPlain(string, from, to, chunk)) {
            return;
        }
        for (int index = from; index < to; index++) {
            char letter = sequence.charAt(index);
            if (!Letters.holdsPosition(letter)) {
                throw new IllegalArgumentException("the sequence has " + Letters.describe(letter) + " at index " + index
                        + ", which is not a sequence letter");
            }
            chunk.text[chunk.length++] = (byte) letter;
        }
    }

    /** Appends a stretch in bulk, and makes no garbage, if it is all letters. */
    @SuppressWarnings("deprecation") // This getBytes drops the high byte of each character, which is seen to be 0.
    private static boolean copyPlain(String sequence, int from, int to, Chunk chunk) {
        // For a string that is stored as bytes, the JIT drops this loop.
        int highBytes = 0;
        for (int index = from; index < to; index++) {
            highBytes |= sequence.charAt(index) >>> Byte.SIZE;
        }
        sequence.getBytes(from, to, chunk.text, chunk.length);
        if (highBytes != 0 || !Words.areLetters(chunk.text, chunk.length, chunk.length + to - from)) {
            return false;
        }
        chunk.length += to - from;
        return true;
    }
}
