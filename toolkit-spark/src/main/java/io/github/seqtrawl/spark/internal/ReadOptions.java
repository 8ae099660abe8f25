package io.github.seqtrawl.spark.internal;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.SequenceInput;
import io.github.seqtrawl.spark.internal.file.InputFile;
import io.github.seqtrawl.spark.internal.file.SharedReference;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import org.apache.hadoop.conf.Configuration;
import org.jspecify.annotations.Nullable;

/**
 * How the files of a job are read.
 *
 * @param checksAlphabet whether a file that is plainly not of the query's alphabet is refused
 * @param alphabet what the files are taken for, whatever their letters look like
 */
public record ReadOptions(
        boolean checksAlphabet,
        @Nullable Alphabet alphabet,
        @Nullable SharedReference reference) implements Serializable {
    /** Returns the input that reads some bytes of a file. */
    public SequenceInput input(InputFile file, InputStream bytes, Configuration hadoop) throws IOException {
        SequenceInput input = SequenceInput.of(file.name(), bytes);
        input = alphabet == null ? input : input.withAlphabet(alphabet);
        return reference == null ? input : input.withReference(reference.onLocalDisk(hadoop));
    }

    String reword(String message) {
        return reference == null ? message : reference.reword(message);
    }

    /** Returns a fault in the user's names for the files. */
    public BadInputException reword(BadInputException fault) {
        String message = String.valueOf(fault.getMessage());
        if (reword(message).equals(message)) {
            return fault;
        }
        String cause = reword(message.substring((fault.source() + ": ").length()));
        return fault.line().isPresent()
                ? new BadInputException(
                        reword(fault.source()), fault.line().getAsLong(), cause.substring(cause.indexOf(": ") + 2))
                : new BadInputException(reword(fault.source()), cause);
    }
}
