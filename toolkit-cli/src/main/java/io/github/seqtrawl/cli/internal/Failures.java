package io.github.seqtrawl.cli.internal;

import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.index.IndexLimitException;
import io.github.seqtrawl.io.BadInputException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.channels.Pipe;
import java.nio.file.AccessDeniedException;
import java.nio.file.InvalidPathException;
import java.nio.file.NoSuchFileException;

/** Turns what ended a run into a line on standard error and an exit status. */
public final class Failures {
    private static final int BAD_DATA = 1;
    private static final int BAD_USAGE = 2;
    private static final long MEBIBYTE = 1 << 20;

    private Failures() {}

    public static int report(Throwable failure, Console console) {
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return report(unchecked.getCause(), console);
        }
        if (failure instanceof UsageException || failure instanceof InvalidQueryException) {
            console.tell(printable(String.valueOf(failure.getMessage())));
            return BAD_USAGE;
        }
        if (failure instanceof IOException cause && isClosedPipe(cause)) {
            return 0;
        }
        console.tell(printable(describe(failure)));
        return BAD_DATA;
    }

    private static String describe(Throwable failure) {
        if (rootCause(failure) instanceof OutOfMemoryError) {
            long mebibytes = Runtime.getRuntime().maxMemory() / MEBIBYTE;
            return "out of memory with a heap of " + mebibytes + " MiB; allow more, as in JAVA_OPTS=-Xmx"
                    + (2 * mebibytes / 1024 + 2) + "g";
        }
        if (failure instanceof NoSuchFileException missing) {
            return missing.getFile() + ": no such file";
        }
        if (failure instanceof AccessDeniedException denied) {
            return denied.getFile() + ": permission denied";
        }
        if (failure instanceof InvalidPathException unfit) {
            return unfit.getInput() + ": not a file name in this locale";
        }
        boolean isWorded = failure instanceof IOException || failure instanceof IndexLimitException;

        return isWorded && failure.getMessage() != null
                ? failure.getMessage()
                : "internal error, please report it: " + failure;
    }

    /** Messages quote their input, whose control characters would act on the terminal. */
    private static String printable(String message) {
        return message.replaceAll("[\\p{Cntrl}&&[^\\n]]", " ");
    }

    private static Throwable rootCause(Throwable failure) {
        Throwable cause = failure.getCause();
        return cause == null ? failure : rootCause(cause);
    }

    /** Java gives only the system's words, in the user's language, so they are compared with those of a real case. */
    private static boolean isClosedPipe(IOException failure) {
        String words = rootCause(failure).getMessage();
        if (failure instanceof BadInputException || words == null) {
            return false;
        }
        try {
            Pipe pipe = Pipe.open();
            pipe.source().close();
            try (Pipe.SinkChannel sink = pipe.sink()) {
                sink.write(ByteBuffer.allocate(1));
            }
            return false;
        } catch (IOException closed) {
            return words.equals(closed.getMessage());
        }
    }
}
