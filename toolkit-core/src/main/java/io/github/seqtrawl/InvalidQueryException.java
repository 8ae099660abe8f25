package io.github.seqtrawl;

/** A pattern or a combination of options that cannot be searched. The message is written for the end user. */
public final class InvalidQueryException extends IllegalArgumentException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message that names the pattern or option and the cause. */
    public InvalidQueryException(String message) {
        super(message);
    }
}
