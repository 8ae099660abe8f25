package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.io.FileGrep;
import io.github.seqtrawl.io.OutputFormat;
import io.github.seqtrawl.io.ResultWriter;
import io.github.seqtrawl.io.SequenceInput;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

/** {@code seqtrawl grep}. */
final class GrepCommand implements Command {
    private final Options options = new Options();
    private final QueryOptions query = new QueryOptions(options);
    private final InputOptions input = new InputOptions(options, query.alphabet, null);
    private final Option<Boolean> inverted =
            options.flag("-v --invert-match", "Select what would otherwise be left out.");
    private final Option<Boolean> count =
            options.flag("--count", "Print only the number of selected records or pairs.");
    private final Option<Boolean> byPattern =
            options.flag("--by-pattern", "With --count, print a number for each pattern name.");
    private final MateOptions mates = new MateOptions(options, "a hit in either selects both. Needs -o and -O.");
    private final Option<Boolean> paired = mates.paired;
    private final Option<Boolean> bothMates =
            options.flag("--both-mates", "With --paired or --interleaved, need a hit in each mate.");
    private final Option<Path> output = Workspace.outputOption(options);
    private final Option<Path> secondOutput =
            options.path("-O --output2 FILE", "With --paired, write the second file's mates here.");
    private final ThreadsOption threads = new ThreadsOption(options);
    private final Option<Boolean> seqkitRegion = SeqkitSpellings.addToGrep(options);

    @Override
    public String summary() {
        return "Print the records that hold a hit, unchanged and in order.";
    }

    @Override
    public List<String> commonOptions() {
        return List.of(
                "--pattern", "--pattern-file", "--mismatches", "--edits", "--invert-match", "--count", "--output");
    }

    @Override
    public String examples() {
        return """
                The reads with a motif on either strand:
                $ printf '@a\\nCTGTAATC\\n+\\nIIIIIII#\\n@b\\nCCCC\\n+\\nIIII\\n' | seqtrawl grep -p GATTACA
                @a
                CTGTAATC
                +
                IIIIIII#

                How many records lack it, even with a mismatch:
                $ printf '>a\\nGATCACA\\n>b\\nCCCCCCC\\n' | seqtrawl grep -v -m 1 -p GATTACA --count
                1

                Mates stay together:
                $ printf '>a/1\\nGATTACA\\n>b/1\\nCCCC\\n' > r1.fa; printf '>a/2\\nTTTT\\n>b/2\\nGGGG\\n' > r2.fa
                $ seqtrawl grep -p GATTACA --paired r1.fa r2.fa -o kept1.fa -O kept2.fa
                $ cat kept2.fa
                >a/2
                TTTT
                """;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console console) throws IOException {
        checkOptions();
        SeqkitSpellings.checkRegion(seqkitRegion, query, console);
        try (Workspace workspace = new Workspace(console, threads.count())) {
            workspace.uses(query.patterns.files());
            query.load(workspace.console());
            List<SequenceInput> inputs = workspace.progress.reading("searching", input.inputs(workspace));
            mates.check(inputs);
            FileGrep grep = selection(workspace.console());
            OutputStream out = workspace.open(output);
            if (byPattern.isGiven()) {
                Map<String, Long> counts = paired.isGiven()
                        ? grep.countPairsByPattern(inputs.get(0), inputs.get(1))
                        : grep.countByPattern(inputs);
                ResultWriter.ofCounts(OutputFormat.TSV, out).writeAll(counts.entrySet()::forEach);
            } else if (count.isGiven()) {
                long selected = paired.isGiven() ? grep.countPairs(inputs.get(0), inputs.get(1)) : grep.count(inputs);
                out.write((selected + "\n").getBytes(StandardCharsets.US_ASCII));
            } else if (paired.isGiven()) {
                grep.writePairs(inputs.get(0), inputs.get(1), out, workspace.open(secondOutput));
            } else {
                grep.write(inputs, out);
            }
            workspace.commit();
        }
    }

    private void checkOptions() {
        byPattern.needs(count);
        paired.excludes(mates.interleaved);
        if (bothMates.isGiven() && !paired.isGiven() && !mates.interleaved.isGiven()) {
            throw new UsageException("--both-mates needs --paired or --interleaved");
        }
        secondOutput.needs(paired);
        count.excludes(secondOutput);
        if (secondOutput.isGiven() && secondOutput.value().equals(output.value())) {
            throw new UsageException("-o and -O must be two files, but both are " + output.required());
        }
        if (paired.isGiven() && !count.isGiven() && !(output.isGiven() && secondOutput.isGiven())) {
            throw new UsageException("--paired needs a file for each mate, -o OUT1 and -O OUT2, or else --count");
        }
    }

    private FileGrep selection(Console console) {
        FileGrep grep =
                FileGrep.byAlphabet(shown -> query.searcherFor(shown, console)).threads(threads.count());
        grep = mates.interleaved.isGiven() ? grep.interleaved() : grep;
        grep = bothMates.isGiven() ? grep.bothMates() : grep;
        return inverted.isGiven() ? grep.inverted() : grep;
    }
}
