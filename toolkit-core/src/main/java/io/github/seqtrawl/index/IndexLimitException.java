package io.github.seqtrawl.index;

/**
 * The sequences are too long for an index, or for the memory that Java may use. It is thrown before the long work
 * starts, and its message tells the end user what would be needed.
 */
public final class IndexLimitException extends IllegalStateException {
    private static final long serialVersionUID = 1L;

    /** Creates the exception with a message that names the limit. */
    public IndexLimitException(String message) {
        super(message);
    }
}
