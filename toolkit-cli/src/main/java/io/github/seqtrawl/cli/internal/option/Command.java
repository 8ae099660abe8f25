package io.github.seqtrawl.cli.internal.option;

import java.io.IOException;
import java.util.List;

/** A command: it declares its options when it is made, and reads their values when it is run. */
public interface Command {
    /** Returns what the command does, in one line. */
    String summary();

    /** Returns worked examples with their output, as they stand at the end of the help. */
    String examples();

    Options options();

    /** Returns the long names of the options that the help shows first. */
    default List<String> commonOptions() {
        return List.of();
    }

    void run(Console console) throws IOException;

    /** Returns the names of the commands under this one, which then is never run itself. */
    default List<String> subcommandNames() {
        return List.of();
    }

    /** Tells whether a word names a command under this one, perhaps by a second name that the help does not list. */
    default boolean hasSubcommand(String name) {
        return subcommandNames().contains(name);
    }

    /** Makes one of the commands under this one. Only the one that is run gets loaded. */
    default Command subcommand(String name) {
        throw new IllegalArgumentException(name);
    }
}
