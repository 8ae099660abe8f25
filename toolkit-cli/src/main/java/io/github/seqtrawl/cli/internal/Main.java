package io.github.seqtrawl.cli.internal;

import io.github.seqtrawl.cli.internal.command.Commands;
import io.github.seqtrawl.cli.internal.option.CommandLines;
import io.github.seqtrawl.cli.internal.option.Console;
import java.io.IOException;

/** The {@code seqtrawl} command. */
public final class Main {
    private Main() {}

    public static void main(String[] args) {
        System.exit(run(Console.ofProcess(), args));
    }

    /** Runs a command line and returns its exit status. */
    public static int run(Console console, String... args) {
        try {
            CommandLines.execute(new Commands(), args, console);
            return 0;
        } catch (IOException | RuntimeException | VirtualMachineError | LinkageError failure) {
            return Failures.report(failure, console);
        }
    }
}
