package io.github.seqtrawl.io;

import java.io.IOException;

/** An input that is missing, broken or past a limit. The message names the file, the line if any, and the cause. */
public final class BadInputException extends IOException {
    private static final long serialVersionUID = 1L;

    /** Reports a fault of an input as a whole. */
    public BadInputException(String source, String fault) {
        super(source + ": " + fault);
    }

    /** Reports a fault of an input as a whole, which came to light as another exception. */
    public BadInputException(String source, String fault, Throwable cause) {
        super(source + ": " + fault, cause);
    }

    /** Reports a fault in a line, counted from 1. */
    public BadInputException(String source, long line, String fault) {
        super(source + ": line " + line + ": " + fault);
    }
}
