package io.github.seqtrawl.cli.internal.option;

/** A command line that cannot be carried out as it is written. The run ends with status 2. */
public final class UsageException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public UsageException(String message) {
        super(message);
    }
}
