package io.github.seqtrawl.cli.internal;

import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.UsageException;
import java.io.IOException;
import java.io.UncheckedIOException;

/** Turns what ended a run into a line on standard error and an exit status. */
final class Failures {
    private static final int BAD_DATA = 1;
    private static final int BAD_USAGE = 2;

    private Failures() {}

    static int report(Throwable failure, Console console) {
        if (failure instanceof UncheckedIOException unchecked && unchecked.getCause() != null) {
            return report(unchecked.getCause(), console);
        }
        if (failure instanceof UsageException || failure instanceof InvalidQueryException) {
            console.tell(String.valueOf(failure.getMessage()));
            return BAD_USAGE;
        }
        if (failure instanceof OutOfMemoryError) {
            console.tell("out of memory; allow more with, for example, JAVA_OPTS=-Xmx8g");
        } else if (failure instanceof IOException) {
            if ("Broken pipe".equals(failure.getMessage())) {
                return 0;
            }
            console.tell(String.valueOf(failure.getMessage()));
        } else {
            console.tell("internal error, please report it: " + failure);
        }
        return BAD_DATA;
    }
}
