package io.github.seqtrawl.cli.internal.option;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

/** A heading of a command's help or man page, with the options under it. */
public record HelpSection(String title, List<OptionSpec> options) {
    /** The title of the options that {@link HelpHeading} does not list. */
    static final String OTHERS = "Other options";

    /** So few options are quicker to read as one list. */
    private static final int FEW = 4;

    /** Sorts the options that the help shows, of a command that {@link Picocli} has described. */
    public static List<HelpSection> of(CommandSpec spec) {
        List<OptionSpec> left = new ArrayList<>(spec.options());
        left.removeIf(OptionSpec::hidden);
        if (left.size() <= FEW) {
            return List.of(new HelpSection("Options", left));
        }
        List<HelpSection> sections = new ArrayList<>();
        sections.add(take("Common options", ((Command) spec.userObject()).commonOptions(), spec, left));
        for (HelpHeading heading : HelpHeading.values()) {
            sections.add(take(heading.title, heading.optionNames(), spec, left));
        }
        sections.add(new HelpSection(OTHERS, left));
        sections.removeIf(section -> section.options.isEmpty());
        return sections;
    }

    private static HelpSection take(String title, List<String> names, CommandSpec spec, List<OptionSpec> left) {
        List<OptionSpec> taken = new ArrayList<>();
        for (String name : names) {
            OptionSpec option = spec.optionsMap().get(name);
            if (option != null && left.remove(option)) {
                taken.add(option);
            }
        }
        return new HelpSection(title, taken);
    }
}
