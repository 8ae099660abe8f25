package io.github.seqtrawl.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.cli.internal.option.Console;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;

/** The outcome of a command line that was run in this process. */
public record Run(int status, String out, String err) {
    public static Run of(String input, Object... args) {
        return of(input.getBytes(UTF_8), args);
    }

    public static Run of(byte[] input, Object... args) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(new ByteArrayInputStream(input), out, new PrintStream(err, true, UTF_8), false);
        int status = Main.run(console, Arrays.stream(args).map(String::valueOf).toArray(String[]::new));
        return new Run(status, out.toString(UTF_8), err.toString(UTF_8));
    }

    /** Returns the lines of a quiet, successful run, with blanks for tabs. */
    public List<String> rows() {
        assertThat(err).isEmpty();
        assertThat(status).isZero();
        return out.replace('\t', ' ').lines().toList();
    }

    /** Returns the message of a run that must have ended with this status. */
    public String error(int expectedStatus) {
        assertThat(status).as(err).isEqualTo(expectedStatus);
        assertThat(err.lines().count()).as(err).isBetween(1L, 2L);
        return err;
    }
}
