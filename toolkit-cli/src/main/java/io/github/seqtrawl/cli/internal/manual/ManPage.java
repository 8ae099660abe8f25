package io.github.seqtrawl.cli.internal.manual;

import io.github.seqtrawl.cli.internal.option.HelpSection;
import java.util.List;
import java.util.Locale;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A command's help as roff. Picocli's own generator writes AsciiDoc, which would bring Ruby into the build. */
final class ManPage {
    private final StringBuilder page = new StringBuilder();

    private ManPage() {}

    static String title(CommandLine command) {
        return command.getCommandSpec().qualifiedName("-");
    }

    static String of(CommandLine command, String version) {
        ManPage manPage = new ManPage();
        manPage.write(command, version);
        return manPage.page.toString();
    }

    private void write(CommandLine command, String version) {
        CommandSpec spec = command.getCommandSpec();
        request(".TH " + title(command).toUpperCase(Locale.ROOT) + " 1 \"\" \"seqtrawl " + version + "\"");
        request(".SH NAME");
        text(title(command) + " - " + summary(command));
        request(".SH SYNOPSIS");
        text(new Help(spec, Help.defaultColorScheme(Help.Ansi.OFF)).synopsis(0).strip());
        request(".SH OPTIONS");
        spec.positionalParameters().forEach(this::entry);
        List<HelpSection> sections = HelpSection.of(spec);
        for (HelpSection section : sections) {
            if (sections.size() > 1) {
                request(".SS " + escape(section.title()));
            }
            section.options().forEach(this::entry);
        }
        if (!command.getSubcommands().isEmpty()) {
            request(".SH COMMANDS");
            for (CommandLine subcommand : command.getSubcommands().values()) {
                entry(title(subcommand) + "(1)", summary(subcommand));
            }
        }
        request(".SH EXAMPLES");
        request(".nf");
        text(String.join("\n", spec.usageMessage().footer()).replace("%%", "%").stripIndent());
        request(".fi");
        if (command.getParent() != null) {
            request(".SH SEE ALSO");
            text(title(command.getParent()) + "(1)");
        }
    }

    static String summary(CommandLine command) {
        return String.join(" ", command.getCommandSpec().usageMessage().description());
    }

    private static String usage(ArgSpec argument) {
        if (argument instanceof OptionSpec option) {
            return String.join(", ", option.names()) + (option.arity().max() > 0 ? " " + option.paramLabel() : "");
        }
        return argument.paramLabel();
    }

    private void entry(ArgSpec argument) {
        entry(usage(argument), String.join(" ", argument.description()));
    }

    private void entry(String term, String description) {
        request(".TP");
        request("\\fB" + escape(term) + "\\fR");
        text(description.replace("%%", "%"));
    }

    private void request(String line) {
        page.append(line).append('\n');
    }

    private void text(String lines) {
        // The empty glyph keeps a line that starts with a dot from being a request.
        lines.lines().forEach(line -> request((line.startsWith(".") ? "\\&" : "") + escape(line)));
    }

    /** Keeps roff from turning what a reader may paste into a shell into typographic signs. */
    private static String escape(String text) {
        return text.replace("\\", "\\e")
                .replace("-", "\\-")
                .replace("'", "\\(aq")
                .replace("`", "\\(ga")
                .replace("^", "\\(ha")
                .replace("~", "\\(ti");
    }
}
