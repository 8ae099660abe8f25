package io.github.seqtrawl.cli.internal.option;

import io.github.seqtrawl.cli.internal.option.Option.Kind;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.function.Function;

/**
 * The options of a command. They are declared in code because reading picocli's annotations
 * takes longer than searching a bacterial genome.
 *
 * <p>An option is declared by its usage: its names, then the label of its value, as in {@code "-j --threads N"}.
 */
public final class Options {
    final List<Option<?>> declared = new ArrayList<>();
    List<String> arguments = List.of();

    /** Returns the command line that is being run, as a shell would take it. */
    public String commandLine() {
        StringJoiner line = new StringJoiner(" ").add(Picocli.ROOT_NAME);
        for (String word : arguments) {
            line.add(word.matches("[\\w@%+=:,./-]+") ? word : "'" + word.replace("'", "'\\''") + "'");
        }
        return line.toString();
    }

    public Option<Boolean> flag(String usage, String description) {
        return add(Kind.FLAG, usage, description, text -> true);
    }

    public Option<String> text(String usage, String description) {
        return single(usage, description, text -> text);
    }

    public Option<Path> path(String usage, String description) {
        return single(usage, description, Options::toPath);
    }

    public Option<Integer> number(String usage, int least, String description) {
        return single(usage, description, text -> toNumber(text, least));
    }

    public Option<Double> decimal(String usage, String description) {
        return single(usage, description, Options::toDecimal);
    }

    /** Declares an option that takes a constant's name in lower case, with hyphens for underscores. */
    public <E extends Enum<E>> Option<E> choice(String usage, E[] constants, String description) {
        return single(usage, description, text -> toConstant(text, constants));
    }

    /** Takes a converter that throws an {@link IllegalArgumentException} saying what the option takes. */
    public <T> Option<T> single(String usage, String description, Function<String, T> converter) {
        return add(Kind.SINGLE, usage, description, converter);
    }

    /** Declares an option that may be given many times. Converters run in the order of the command line. */
    public <T> Option<T> repeated(String usage, String description, Function<String, T> converter) {
        return add(Kind.REPEATED, usage, description, converter);
    }

    /** Declares the arguments that are not options, at most once. The label stands in the help as it is. */
    public Option<String> operands(String label, String description) {
        Option<String> option = new Option<>(Kind.OPERANDS, List.of(), label, description, text -> text);
        declared.add(option);
        return option;
    }

    /** Returns a declared option by one of its names. */
    public Option<?> named(String name) {
        for (Option<?> option : declared) {
            if (option.names.contains(name)) {
                return option;
            }
        }
        throw new IllegalArgumentException(name);
    }

    /** Gives a declared option further names. */
    public void alias(String name, String... others) {
        named(name).names.addAll(List.of(others));
    }

    /** Declares another name for an option with a value, which can be told from its own names. */
    public Option<Boolean> standIn(String name, String usage, String description) {
        Option<?> meant = named(name);
        return add(Kind.SINGLE, usage, description, text -> {
            meant.accept(text);
            return true;
        });
    }

    /** Declares another tool's option, with or without a value, which the help leaves out. */
    public Option<Boolean> hidden(String usage) {
        boolean isFlag = usage.charAt(usage.lastIndexOf(' ') + 1) == '-';
        Option<Boolean> option = add(isFlag ? Kind.FLAG : Kind.SINGLE, usage, "", text -> true);
        option.isHidden = true;
        return option;
    }

    /** Declares another tool's option that changes no result here. Giving it brings a note with the reason. */
    public void ignored(String usage, String reason) {
        hidden(usage).whyIgnored = reason;
    }

    /** Declares another tool's option that is refused with some advice. It replaces ours of the same name. */
    public void refused(String usage, String advice) {
        Option<Boolean> refused = hidden(usage);
        refused.refusal = advice;
        declared.removeIf(option -> option.refusal == null && !Collections.disjoint(option.names, refused.names));
    }

    /** Throws if a word is a refused option. Its value and its neighbours may not parse, so this comes first. */
    void refuse(List<String> words) {
        for (Option<?> option : declared) {
            if (option.refusal != null && (option.isGiven() || !Collections.disjoint(option.names, words))) {
                throw new UsageException(String.join(", ", option.names) + " is not supported: " + option.refusal);
            }
        }
    }

    void noteIgnored(Console console) {
        for (Option<?> option : declared) {
            if (option.whyIgnored != null && option.isGiven()) {
                console.tell(option.name() + " is ignored: " + option.whyIgnored);
            }
        }
    }

    /** Takes options of a shared group out of a command that has no use for them. */
    public void withdraw(List<? extends Option<?>> unwanted) {
        declared.removeAll(unwanted);
    }

    private <T> Option<T> add(Kind kind, String usage, String description, Function<String, T> converter) {
        List<String> words = List.of(usage.split(" ", -1));
        int names = kind == Kind.FLAG ? words.size() : words.size() - 1;
        String label = kind == Kind.FLAG ? "" : words.get(names);
        Option<T> option = new Option<>(kind, words.subList(0, names), label, description, converter);
        declared.add(option);
        return option;
    }

    public static Path toPath(String text) {
        try {
            if (!text.isEmpty()) {
                return Path.of(text);
            }
        } catch (InvalidPathException unfit) {
            // Refused below, like an empty name.
        }
        throw new IllegalArgumentException("a file name");
    }

    private static int toNumber(String text, int least) {
        try {
            int number = Integer.parseInt(text);
            if (number >= least) {
                return number;
            }
        } catch (NumberFormatException unfit) {
            // Refused below, like a number that is too small.
        }
        throw new IllegalArgumentException("a whole number from " + least + " to " + Integer.MAX_VALUE);
    }

    private static double toDecimal(String text) {
        try {
            double number = Double.parseDouble(text);
            if (Double.isFinite(number)) {
                return number;
            }
        } catch (NumberFormatException unfit) {
            // Refused below, like infinity.
        }
        throw new IllegalArgumentException("a number");
    }

    private static <E extends Enum<E>> E toConstant(String text, E[] constants) {
        List<String> names = new ArrayList<>();
        for (E constant : constants) {
            String name = constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
            if (name.equalsIgnoreCase(text)) {
                return constant;
            }
            names.add(name);
        }
        throw new IllegalArgumentException("one of " + String.join(", ", names));
    }
}
