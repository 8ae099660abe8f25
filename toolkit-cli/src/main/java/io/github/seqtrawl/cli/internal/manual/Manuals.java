package io.github.seqtrawl.cli.internal.manual;

import io.github.seqtrawl.cli.internal.command.Commands;
import io.github.seqtrawl.cli.internal.option.Picocli;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import picocli.AutoComplete;
import picocli.CommandLine;

/** Writes the completion scripts and man pages of a release from picocli's model of the commands. */
public final class Manuals {
    private Manuals() {}

    /** Takes the {@code share} folder to fill and the version. */
    public static void main(String[] args) throws IOException {
        Path share = Path.of(args[0]);
        List<CommandLine> commands = allCommands();
        // The one script serves both shells.
        write(share.resolve("bash-completion/completions/seqtrawl"), AutoComplete.bash("seqtrawl", commands.get(0)));
        for (CommandLine command : commands) {
            write(share.resolve("man/man1/" + ManPage.title(command) + ".1"), ManPage.of(command, args[1]));
        }
    }

    /** Returns {@code seqtrawl} and every command under it, each before its own subcommands. */
    public static List<CommandLine> allCommands() {
        return withSubcommands(Picocli.describe(new Commands())).toList();
    }

    private static Stream<CommandLine> withSubcommands(CommandLine command) {
        return Stream.concat(
                Stream.of(command), command.getSubcommands().values().stream().flatMap(Manuals::withSubcommands));
    }

    private static void write(Path file, String text) throws IOException {
        Files.createDirectories(file.getParent());
        Files.writeString(file, text);
    }
}
