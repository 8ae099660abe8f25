package io.github.seqtrawl.spark.internal;

import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.spark.internal.job.Job;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayDeque;
import java.util.Iterator;
import java.util.List;
import java.util.NoSuchElementException;
import java.util.Queue;
import org.apache.spark.sql.Row;

/** Searches a share as its rows are asked for, so that memory does not grow with their number. */
final class ShareRows implements Iterator<Row> {
    private final ShareSearch search;
    private final ShareSearch.Starter starter;
    private final Queue<Row> ready;

    <T> ShareRows(Job.Listed<T> job, RowForm form, List<Row> header, ShareSearch search) {
        ResultType<T> type = job.resultType();
        this.search = search;
        this.ready = new ArrayDeque<>(header);
        this.starter = (file, portion) -> job.start(portion, form.maker(type, file.address()), ready::add);
    }

    @Override
    public boolean hasNext() {
        try {
            boolean hasMore = true;
            while (ready.isEmpty() && hasMore) {
                hasMore = search.advance(starter);
            }
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
        return !ready.isEmpty();
    }

    @Override
    public Row next() {
        if (!hasNext()) {
            throw new NoSuchElementException();
        }
        return ready.remove();
    }
}
