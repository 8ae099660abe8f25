package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;

/** {@code seqtrawl grep}. */
final class GrepCommand implements Command {
    private final Options options = new Options();

    @Override
    public String summary() {
        return "Not built yet.";
    }

    @Override
    public String examples() {
        return "";
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console console) {
        throw new UsageException("grep is not built yet");
    }
}
