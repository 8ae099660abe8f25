package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.index.Repeats;
import io.github.seqtrawl.index.SequenceSet;
import io.github.seqtrawl.io.OutputFormat;
import io.github.seqtrawl.io.ResultWriter;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Locale;

/** {@code seqtrawl repeats}. */
final class RepeatsCommand implements Command {
    private static final int DEFAULT_MAX_GAP = 100;

    private enum Kind {
        LONGEST,
        MAXIMAL,
        TANDEM,
        INVERTED
    }

    private final Options options = new Options();
    private final Option<Kind> kind =
            options.choice("--kind KIND", Kind.values(), "longest (default), maximal, tandem or inverted.");
    private final Option<Integer> minLength = options.number(
            "--min-length N",
            1,
            "The least letters in a copy, an arm or a whole tandem run (default: 20; for longest, 1).");
    private final Option<Integer> minCopies = options.number("--min-copies N", 2, "The least copies (default: 2).");
    private final Option<Integer> maxPeriod =
            options.number("--max-period N", 1, "The longest unit of a tandem run (default: any).");
    private final Option<Integer> maxGap =
            options.number("--max-gap N", 0, "The most letters between two inverted arms (default: 100).");
    private final GenomeOptions genome = new GenomeOptions(options);

    @Override
    public String summary() {
        return "Report exact repeats: the longest, all maximal ones, tandem runs or inverted repeats.";
    }

    @Override
    public List<String> commonOptions() {
        return List.of("--kind", "--min-length", "--min-copies", "--max-period", "--max-gap");
    }

    @Override
    public String examples() {
        return """
                The longest repeat, with a row for each copy:
                $ printf '>s\\nCCGATTACAGGGTGTAATCA\\n' | seqtrawl repeats
                seqID  name     strand  start  end  length  copies
                s      repeat1  +       3      9    7       2
                s      repeat1  -       13     19   7       2

                Microsatellites:
                $ printf '>s\\nTTCAGCAGCAGCATT\\n' | seqtrawl repeats --kind tandem --max-period 6 --min-length 9
                seqID  name     strand  start  end  length  period  copies  unit
                s      tandem1  +       3      13   11      3       3.667   CAG

                Hairpins, as BED with a row for each arm:
                $ printf '>s\\nCCGATTACAGGGTGTAATCA\\n' | seqtrawl repeats --kind inverted --min-length 6 --bed
                s  2   9   inverted1  0  +
                s  12  19  inverted1  0  -
                """;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console console) throws IOException {
        Kind chosen = kind.orElse(Kind.LONGEST);
        refuseUnless(chosen == Kind.TANDEM, maxPeriod);
        refuseUnless(chosen == Kind.INVERTED, maxGap);
        refuseUnless(chosen != Kind.INVERTED, minCopies);
        try (Workspace workspace = new Workspace(console, genome.threads.count())) {
            genome.run(workspace, (sequences, analysis, format, out) -> {
                analysis.progress().waiting("finding repeats");
                write(chosen, sequences, format, out);
            });
        }
    }

    private void write(Kind chosen, SequenceSet sequences, OutputFormat format, OutputStream out) throws IOException {
        Repeats repeats = search(sequences);
        switch (chosen) {
            case LONGEST -> ResultWriter.ofRepeats(format, out).writeAll(repeats.longest()::forEach);
            case MAXIMAL -> ResultWriter.ofRepeats(format, out).writeAll(repeats::forEachMaximal);
            case TANDEM ->
                ResultWriter.ofTandemRepeats(sequences, format, out)
                        .writeAll(rows -> repeats.forEachTandem(maxPeriod.orElse(Integer.MAX_VALUE), rows));
            case INVERTED ->
                ResultWriter.ofInvertedRepeats(format, out)
                        .writeAll(rows -> repeats.forEachInverted(maxGap.orElse(DEFAULT_MAX_GAP), rows));
        }
    }

    private void refuseUnless(boolean applies, Option<?> option) {
        if (option.isGiven() && !applies) {
            throw new UsageException(option.name() + " does not apply to --kind "
                    + kind.orElse(Kind.LONGEST).name().toLowerCase(Locale.ROOT));
        }
    }

    private Repeats search(SequenceSet sequences) {
        Repeats repeats = Repeats.in(sequences).minCopies(minCopies.orElse(2)).threads(genome.threads.count());
        if (minLength.isGiven()) {
            repeats = repeats.minLength(minLength.required());
        }
        return genome.isPlusOnly() ? repeats.plusOnly() : repeats;
    }
}
