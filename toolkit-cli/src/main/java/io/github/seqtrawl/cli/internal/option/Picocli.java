package io.github.seqtrawl.cli.internal.option;

import io.github.seqtrawl.cli.internal.option.CommandLines.Given;
import io.github.seqtrawl.cli.internal.option.Option.Kind;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Help;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Model.ArgSpec;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;
import picocli.CommandLine.Model.PositionalParamSpec;
import picocli.CommandLine.Model.UsageMessageSpec;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ParseResult;
import picocli.CommandLine.UnmatchedArgumentException;

/** Describes commands to picocli, which parses their command lines and writes their help. */
public final class Picocli {
    static final String ROOT_NAME = "seqtrawl";

    private static final int HELP_WIDTH = 100;

    private Picocli() {}

    /** Returns the whole tree of commands, for completion scripts and manual pages. */
    public static CommandLine describe(Command root) {
        return commandLine(ROOT_NAME, root, new ArrayList<>());
    }

    /** Returns the values given, or null when help or the version was asked for and has been printed. */
    static @Nullable List<Given> parse(String name, Command command, String[] args, Console console)
            throws IOException {
        List<Given> given = new ArrayList<>();
        CommandLine commandLine = commandLine(name, command, given);
        ParseResult result;
        try {
            result = commandLine.parseArgs(args);
        } catch (ParameterException mistake) {
            throw new UsageException(mistake.getMessage() + "\n" + advice(name, mistake));
        }
        if (result.isUsageHelpRequested() || result.isVersionHelpRequested()) {
            String text = result.isUsageHelpRequested() ? help(commandLine) : version() + "\n";
            console.out().write(text.getBytes(StandardCharsets.UTF_8));
            return null;
        }
        if (!command.subcommandNames().isEmpty()) {
            throw new UsageException("a command is needed: " + String.join(", ", command.subcommandNames()) + "\nSee '"
                    + name + " --help'.");
        }
        for (Option<?> option : command.options().declared) {
            if (option.kind == Kind.FLAG && result.hasMatchedOption(option.name())) {
                given.add(new Given(option, option.name()));
            } else if (option.kind == Kind.OPERANDS) {
                for (String operand : result.matchedPositionalValue(0, new String[0])) {
                    given.add(new Given(option, operand));
                }
            }
        }
        return given;
    }

    public static String version() {
        String version = Picocli.class.getPackage().getImplementationVersion();
        return ROOT_NAME + " " + Objects.requireNonNullElse(version, "(development build)");
    }

    private static String help(CommandLine commandLine) {
        commandLine.getHelpSectionMap().put(UsageMessageSpec.SECTION_KEY_OPTION_LIST, Picocli::optionsUnderHeadings);
        return commandLine.getUsageMessage(Help.Ansi.OFF);
    }

    private static String optionsUnderHeadings(Help help) {
        StringBuilder text = new StringBuilder();
        for (HelpSection section : HelpSection.of(help.commandSpec())) {
            text.append(help.createHeading("%n%s:%n", section.title()));
            text.append(help.optionListExcludingGroups(section.options()));
        }
        return text.toString();
    }

    private static String advice(String name, ParameterException mistake) {
        List<String> similar =
                mistake instanceof UnmatchedArgumentException unmatched ? unmatched.getSuggestions() : List.of();
        String guess = similar.isEmpty() ? "" : "Did you mean " + String.join(" or ", similar) + "? ";
        return guess + "See '" + name + " --help'.";
    }

    private static CommandLine commandLine(String name, Command command, List<Given> given) {
        return new CommandLine(spec(name, command, given))
                .setExpandAtFiles(false)
                .setSeparator("=")
                .setUsageHelpWidth(HELP_WIDTH)
                .setUsageHelpLongOptionsMaxWidth(28);
    }

    private static CommandSpec spec(String name, Command command, List<Given> given) {
        CommandSpec spec = CommandSpec.wrapWithoutInspection(command)
                .name(name)
                .version(version())
                .interpolateVariables(false);
        spec.usageMessage()
                .description(literal(command.summary()))
                .abbreviateSynopsis(true)
                .sortOptions(false)
                .parameterListHeading("%n")
                .commandListHeading("%nCommands:%n")
                .footerHeading("%nExamples:%n")
                .footer(literal(command.examples()).indent(2).lines().toArray(String[]::new));
        for (Option<?> option : command.options().declared) {
            spec.add(argument(option, given));
        }
        spec.add(OptionSpec.builder("-h", "--help")
                .usageHelp(true)
                .description("Show this help.")
                .build());
        if (name.equals(ROOT_NAME)) {
            spec.add(OptionSpec.builder("-V", "--version")
                    .versionHelp(true)
                    .description("Show the version.")
                    .build());
        }
        for (String subcommand : command.subcommandNames()) {
            spec.addSubcommand(subcommand, spec(subcommand, command.subcommand(subcommand), given));
        }
        return spec;
    }

    private static ArgSpec argument(Option<?> option, List<Given> given) {
        // Values are recorded as they are converted, which keeps the order among different options.
        ITypeConverter<String> recorder = value -> {
            given.add(new Given(option, value));
            return value;
        };
        String description = literal(option.description);
        if (option.kind == Kind.OPERANDS) {
            return PositionalParamSpec.builder()
                    .type(String[].class)
                    .arity("0..*")
                    .paramLabel(option.label)
                    .hideParamSyntax(true)
                    .description(description)
                    .build();
        }
        OptionSpec.Builder builder = OptionSpec.builder(option.names.toArray(String[]::new))
                .description(description)
                .hidden(option.isHidden);
        if (option.kind == Kind.FLAG) {
            return builder.type(boolean.class).arity("0").build();
        }
        return builder.type(option.kind == Kind.REPEATED ? String[].class : String.class)
                .arity("1")
                .paramLabel(option.label)
                .converters(recorder)
                .build();
    }

    /** Picocli reads help texts as format strings. */
    private static String literal(String text) {
        return text.replace("%", "%%");
    }
}
