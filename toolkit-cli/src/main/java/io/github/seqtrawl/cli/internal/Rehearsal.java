package io.github.seqtrawl.cli.internal;

import io.github.seqtrawl.cli.internal.option.Console;
import java.util.Arrays;

/** Runs several command lines in one JVM, since a class archive is made from what a single JVM has loaded. */
public final class Rehearsal {
    private Rehearsal() {}

    /** Takes command lines that each end in a {@code ;}, and stops at the first that fails. */
    public static void main(String[] args) {
        int start = 0;
        int status = 0;
        for (int end = 0; end < args.length && status == 0; end++) {
            if (args[end].equals(";")) {
                status = Main.run(Console.ofProcess(), Arrays.copyOfRange(args, start, end));
                start = end + 1;
            }
        }
        System.exit(status);
    }
}
