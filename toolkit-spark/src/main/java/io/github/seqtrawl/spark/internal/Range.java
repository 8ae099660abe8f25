package io.github.seqtrawl.spark.internal;

import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.spark.internal.file.InputFile;
import java.io.BufferedInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;

/** The bytes {@code [from, to)} of a plain FASTA file. */
record Range(InputFile file, long from, long to) implements Serializable {
    /** The reader refuses a longer header or comment, so a line that goes on past this holds letters. */
    private static final long LONGEST_HEADER = (8 << 20) + 16;

    /** Moves both ends on to where parsing can start. Neighbours agree on the end that they share. */
    Range aligned(Configuration hadoop) throws IOException {
        return new Range(file, nextCut(from, hadoop), nextCut(to, hadoop));
    }

    private long nextCut(long offset, Configuration hadoop) throws IOException {
        if (offset == 0 || offset == file.size()) {
            return offset;
        }
        try (InputStream in = new BufferedInputStream(file.open(offset - 1, file.size(), hadoop))) {
            int before = in.read();
            for (long cut = offset; ; cut++) {
                int next = in.read();
                boolean startsLine = before == '\n' || (before == '\r' && next != '\n');
                if (next < 0 || startsLine || (cut - offset > LONGEST_HEADER && Letters.isLetter((byte) next))) {
                    return cut;
                }
                before = next;
            }
        }
    }
}
