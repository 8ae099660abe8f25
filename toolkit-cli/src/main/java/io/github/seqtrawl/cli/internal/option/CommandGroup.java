package io.github.seqtrawl.cli.internal.option;

/** A command that only holds other commands. */
public interface CommandGroup extends Command {
    @Override
    default Options options() {
        return new Options();
    }

    @Override
    default void run(Console console) {
        throw new IllegalStateException("only the commands of a group are run");
    }
}
