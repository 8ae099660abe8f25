package io.github.seqtrawl.spark.internal;

import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.SequenceInput;
import io.github.seqtrawl.io.internal.collect.TailHint;
import io.github.seqtrawl.io.internal.fastx.ChunkReader;
import io.github.seqtrawl.io.internal.fastx.FastaReader;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import io.github.seqtrawl.io.internal.source.AlphabetDetector;
import io.github.seqtrawl.io.internal.source.InputChain;
import io.github.seqtrawl.spark.internal.file.InputFile;
import io.github.seqtrawl.spark.internal.job.Portion;
import io.github.seqtrawl.spark.internal.job.ShippedQuery;
import java.io.IOException;
import java.io.InputStream;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/** Searches the splits of a share step by step, with the checks and notes of one machine. */
final class ShareSearch implements AutoCloseable {
    private final ShippedQuery query;
    private final ReadOptions options;
    private final Configuration hadoop;
    private final int number;
    private final Iterator<Split> waiting;
    private final TailHint hint;
    private final Set<String> notes = Collections.synchronizedSet(new LinkedHashSet<>());
    private final Consumer<ShareNotes> listener;
    private boolean isDone;
    private @Nullable InputStream bytes;
    private @Nullable OrderedWork work;

    /** Starts a job's search of one portion. */
    interface Starter {
        OrderedWork start(InputFile file, Portion portion);
    }

    /** The listener is told once, after the last split. */
    ShareSearch(
            ShippedQuery query, ReadOptions options, Share share, Configuration hadoop, Consumer<ShareNotes> listener) {
        this.query = query;
        this.options = options;
        this.hadoop = hadoop;
        this.number = share.number();
        this.waiting = share.splits().iterator();
        this.hint = query.newHint();
        this.listener = listener;
    }

    /** Makes the next delivery, if there is one; returns false once all splits are done. */
    boolean advance(Starter starter) throws IOException {
        try {
            if (work == null && waiting.hasNext()) {
                Split split = waiting.next();
                work = starter.start(split.file(), open(split));
            }
            if (work == null) {
                finish();
            } else if (!work.deliverNext()) {
                close();
            }
            return !isDone;
        } catch (IOException failure) {
            close();
            throw failure instanceof BadInputException fault ? options.reword(fault) : failure;
        }
    }

    /** Makes all deliveries. */
    void complete(Starter starter) throws IOException {
        while (!isDone) {
            advance(starter);
        }
    }

    private void finish() {
        if (!isDone) {
            isDone = true;
            listener.accept(new ShareNotes(number, List.copyOf(notes), hint.suspects()));
        }
    }

    private Portion open(Split split) throws IOException {
        String name = split.file().name();
        bytes = split.file().open(split.from(), split.to(), hadoop);
        List<SequenceInput> input =
                List.of(options.input(split.file(), bytes, hadoop).withNotes(note -> notes.add(options.reword(note))));
        Split.Cut cut = split.cut();
        ChunkReader reader;
        if (cut != null) {
            reader = new CutReader(name, bytes, cut, query.reach());
        } else if (split.from() > 0) {
            reader = new FastaReader(name, bytes);
        } else {
            InputChain chain = new InputChain(input, Portion.THREADS);
            if (!query.isCircular()) {
                chain.circularNote().searchedAsLines();
            }
            reader = chain;
        }
        if (split.from() == 0 && options.checksAlphabet()) {
            AlphabetDetector checked = new AlphabetDetector(reader, input);
            checked.expect(query.alphabet());
            reader = checked;
        }
        return new Portion(
                reader, all -> cut == null ? all : outbox -> new CutCollector(cut, all.create(outbox)), hint);
    }

    /** Ends the search of the split at hand. */
    @Override
    public void close() {
        if (work != null) {
            work.close();
            work = null;
        }
        // The file was only read, so a failure to close it loses nothing.
        IOUtils.closeQuietly(bytes);
        bytes = null;
    }
}
