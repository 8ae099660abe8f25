package io.github.seqtrawl.spark.internal;

import io.github.seqtrawl.spark.internal.file.InputFile;
import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * The unit of work: the bytes {@code [from, to)} of a file, which end where a record does.
 *
 * @param weight about how many of those bytes will be read
 * @param cut where records are cut at both ends, or null for whole records
 */
record Split(
        InputFile file,
        long from,
        long to,
        long weight,
        @Nullable Cut cut) implements Serializable {
    /**
     * Says which hits are a split's own.
     *
     * @param firstId the id of the record that goes on at the split's start, or null at the start of the file
     * @param firstPosition that record's position there
     * @param records how many records the split touches
     * @param lastLetters in how many of its letters of the last record the split's hits start; the rest are context
     */
    record Cut(byte @Nullable [] firstId, long firstPosition, long records, long lastLetters) implements Serializable {}

    static Split ofRecords(InputFile file, long from, long to) {
        return new Split(file, from, to, to - from, null);
    }
}
