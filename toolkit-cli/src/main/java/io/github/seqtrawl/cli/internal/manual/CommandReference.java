package io.github.seqtrawl.cli.internal.manual;

import static java.nio.charset.StandardCharsets.UTF_8;

import io.github.seqtrawl.cli.internal.command.Commands;
import io.github.seqtrawl.cli.internal.option.CommandLines;
import io.github.seqtrawl.cli.internal.option.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import picocli.CommandLine;

/** The manual's command reference: what {@code --help} prints for every command. */
public final class CommandReference {
    private CommandReference() {}

    /** Takes the file to write. */
    public static void main(String[] args) throws IOException {
        Files.writeString(Path.of(args[0]), markdown());
    }

    static String markdown() throws IOException {
        StringBuilder contents = new StringBuilder("""
                # Commands

                What `--help` prints for every command. In the examples, blanks between columns stand for tabs.
                `.ci/update-commands` writes this page, and a test fails when it differs from the help.

                | Command | Job |
                |---|---|
                """);
        StringBuilder sections = new StringBuilder();
        for (CommandLine command : Manuals.allCommands()) {
            String name = command.getCommandSpec().qualifiedName();
            contents.append("| [`%s`](#%s) | %s |\n".formatted(name, ManPage.title(command), ManPage.summary(command)));
            sections.append("\n## %s\n\n```text\n%s\n```\n".formatted(name, help(name)));
        }
        return contents.append(sections).toString();
    }

    static String help(String command) throws IOException {
        String[] words = (command + " --help").split(" ", -1);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        CommandLines.execute(
                new Commands(),
                Arrays.copyOfRange(words, 1, words.length),
                new Console(InputStream.nullInputStream(), out, System.err, false));
        return out.toString(UTF_8).replaceAll(" *\\R", "\n").strip();
    }
}
