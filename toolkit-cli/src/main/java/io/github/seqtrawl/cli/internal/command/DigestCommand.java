package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.enzyme.Digest;
import io.github.seqtrawl.io.FileDigest;
import io.github.seqtrawl.io.Output;
import io.github.seqtrawl.io.OutputFormat;
import io.github.seqtrawl.io.SequenceInput;
import java.io.IOException;
import java.util.List;

/** {@code seqtrawl digest}. */
final class DigestCommand implements Command {
    private final Options options = new Options();
    private final EnzymeOptions enzymes = new EnzymeOptions(options, names -> names);
    private final Option<Boolean> circular = options.flag("-c --circular", "The records are circles.");
    private final InputOptions input = new InputOptions(
            options,
            options.choice(
                    "--alphabet NAME",
                    new Alphabet[] {Alphabet.DNA},
                    "dna: take the input for DNA, even if it looks like protein."),
            null);
    private final ResultOptions results = new ResultOptions(options, OutputFormat.Needs.COLUMNS);
    private final Option<Boolean> count =
            options.flag("--count", "Print the number of cuts of each enzyme, zeros included.");
    private final ThreadsOption threads = new ThreadsOption(options);

    @Override
    public String summary() {
        return "List the fragments that restriction enzymes cut.";
    }

    @Override
    public List<String> commonOptions() {
        return List.of("--enzyme", "--circular", "--count", "--report");
    }

    @Override
    public String examples() {
        return """
                The fragments between the cuts in the forward strand:
                $ printf '>s\\nCCGAATTCAAGGATCCTT\\n' | seqtrawl digest --enzyme EcoRI,BamHI
                seqID  start  end  length  leftEnzyme  rightEnzyme
                s      1      3    3       .           EcoRI
                s      4      11   8       EcoRI       BamHI
                s      12     18   7       BamHI       .

                How often each enzyme cuts a plasmid:
                $ printf '>s\\nATTCAAGGCCGA\\n' | seqtrawl digest -c --count --enzyme EcoRI,NotI
                enzyme  cuts
                EcoRI   1
                NotI    0
                """;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console console) throws IOException {
        Output chosen = count.isGiven() ? results.table(count, Output::counts) : results.rows();
        try (Workspace workspace = new Workspace(console, threads.count())) {
            workspace.uses(enzymes.file.values());
            Digest linear = Digest.of(enzymes.cutters(workspace.console()));
            FileDigest digest = FileDigest.of(circular.isGiven() ? linear.circular() : linear)
                    .threads(threads.count());
            List<SequenceInput> inputs = workspace.progress.reading("digesting", input.inputs(workspace));
            results.write(chosen, workspace, (output, out) -> digest.write(inputs, output, out));
        }
    }
}
