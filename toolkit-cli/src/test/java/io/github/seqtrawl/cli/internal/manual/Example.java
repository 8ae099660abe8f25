package io.github.seqtrawl.cli.internal.manual;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A documented command with the output shown after it. */
record Example(String command, List<String> output) {
    private static final Pattern GOES_ON = Pattern.compile("(\\\\|\\||&&)$");
    private static final Pattern HERE_DOCUMENT = Pattern.compile("(?<!<)<<-? *['\"]?([A-Za-z]+)");

    /** Reads {@code $ command} lines, each followed by its output. Lines before the first are prose. */
    static List<Example> parse(List<String> transcript) {
        List<Example> examples = new ArrayList<>();
        List<String> output = new ArrayList<>();
        for (Iterator<String> lines = transcript.iterator(); lines.hasNext(); ) {
            String line = lines.next();
            if (line.startsWith("$ ")) {
                output = new ArrayList<>();
                examples.add(new Example(wholeCommand(line.substring(2), lines), output));
            } else {
                output.add(line);
            }
        }
        return examples;
    }

    private static String wholeCommand(String firstLine, Iterator<String> lines) {
        String command = firstLine;
        while (GOES_ON.matcher(command).find()) {
            command = command + "\n" + lines.next();
        }
        Matcher document = HERE_DOCUMENT.matcher(command);
        if (document.find()) {
            String end = "\n" + document.group(1);
            while (!command.endsWith(end)) {
                command = command + "\n" + lines.next();
            }
        }
        return command;
    }

    /** Tells whether the output shows a message, which alone excuses a failing exit status. */
    boolean showsMessage() {
        return output.stream().anyMatch(line -> line.startsWith("seqtrawl: "));
    }
}
