package io.github.seqtrawl.spark.internal.submit;

import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.cli.internal.Failures;
import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.CommandGroup;
import io.github.seqtrawl.cli.internal.option.CommandLines;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.io.BadInputException;
import java.io.IOException;
import java.util.List;

/** The entry point for {@code spark-submit}. */
public final class SubmitMain implements CommandGroup {
    private SubmitMain() {}

    public static void main(String[] args) throws Exception {
        int status = run(Console.ofProcess(), args);
        // A cluster manager may take even exit(0) for a crash.
        if (status != 0) {
            System.exit(status);
        }
    }

    /** Returns the exit status. A failure of the cluster is left to Spark to report. */
    static int run(Console console, String... args) throws Exception {
        try {
            CommandLines.execute(new SubmitMain(), args, console);
            return 0;
        } catch (UsageException | InvalidQueryException | IOException worded) {
            return Failures.report(worded, console);
        } catch (Exception failure) {
            // Spark's exceptions are checked ones that it does not declare; an executor's fault is among their causes.
            for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
                if (cause instanceof BadInputException || cause instanceof InvalidQueryException) {
                    return Failures.report(cause, console);
                }
            }
            throw failure;
        }
    }

    @Override
    public String summary() {
        return "Run find, pcr or assay on Apache Spark.";
    }

    @Override
    public String examples() {
        return "spark-submit seqtrawl-spark.jar find -p GAATTC -o hits 'genomes/*.fa.gz'\n";
    }

    @Override
    public List<String> subcommandNames() {
        return List.of("find", "pcr", "assay");
    }

    @Override
    public Command subcommand(String name) {
        return switch (name) {
            case "find" -> new FindOnSpark();
            case "pcr" -> new PcrOnSpark();
            default -> new AssayOnSpark();
        };
    }
}
