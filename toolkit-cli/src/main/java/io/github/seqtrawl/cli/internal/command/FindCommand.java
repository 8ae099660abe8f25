package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.index.GenomeIndex;
import io.github.seqtrawl.io.FileSearch;
import io.github.seqtrawl.io.IndexSearch;
import io.github.seqtrawl.io.Output;
import io.github.seqtrawl.io.OutputFormat;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.io.SequenceInput;
import java.io.IOException;
import java.util.List;

/** {@code seqtrawl find}. */
final class FindCommand implements Command {
    private final Options options = new Options();
    private final QueryOptions query = new QueryOptions(options);
    private final InputOptions input =
            new InputOptions(options, query.alphabet, new RegionOptions(options, query.circular, query.within.option));
    private final IndexOption index = new IndexOption(options);
    private final ResultOptions results = new ResultOptions(options, OutputFormat.Needs.LETTERS);
    private final Option<Integer> flank =
            options.number("--flank N", 0, "Add the N letters on either side of each hit.");
    private final AnnotationOptions annotation = new AnnotationOptions(options);
    private final Option<Boolean> count = options.flag("--count", "Print the number of hits of each pattern.");
    private final Option<Boolean> byDistance =
            options.flag("--by-distance", "With --count, add a column for each distance.");
    private final Option<Per> per =
            options.choice("--per GENOME", Per.values(), "With --count, count in each genome: a record or a file.");
    private final ThreadsOption threads = new ThreadsOption(options);
    private final Option<Boolean> nonGreedy = SeqkitSpellings.addToFind(options);

    @Override
    public String summary() {
        return "Report where patterns occur. Also called locate.";
    }

    @Override
    public List<String> commonOptions() {
        return List.of(
                "--pattern",
                "--pattern-file",
                "--mismatches",
                "--edits",
                "--plus-only",
                "--circular",
                "--count",
                "--bed",
                "--output");
    }

    @Override
    public String examples() {
        return """
                Both strands are searched, and positions count along the forward one:
                $ printf '>s\\nCCGATTACAGGTGTAATC\\n' | seqtrawl find -p GATTACA
                seqID  patternName  pattern  strand  start  end  matched  distance
                s      GATTACA      GATTACA  +       3      9    GATTACA  0
                s      GATTACA      GATTACA  -       12     18   GATTACA  0

                A degenerate primer with one mismatch, as BED:
                $ printf '>s\\nCCGCTTACT\\n' | seqtrawl find -p primer=GMTNACA -m 1 --bed
                s  2  9  primer  1  +

                How often each pattern occurs:
                $ printf '>s\\nCCGAATTCAA\\n' | seqtrawl find -p EcoRI=GAATTC -p BamHI=GGATCC --count
                patternName  count
                EcoRI        2
                BamHI        0
                """;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console console) throws IOException {
        SeqkitSpellings.checkNonGreedy(nonGreedy, options);
        byDistance.needs(count);
        per.needs(count);
        count.excludes(flank, annotation.file);
        Output chosen = count.isGiven() ? results.table(count, Output::counts) : results.rows();
        chosen = per.isGiven() ? chosen.per(per.required()) : chosen;
        chosen = flank.isGiven() ? chosen.withFlanks(flank.required()) : chosen;
        Output output = byDistance.isGiven() ? chosen.byDistance() : chosen;
        try (Workspace workspace = new Workspace(console, threads.count())) {
            workspace.uses(query.patterns.files());
            query.load(workspace.console());
            results.write(
                    annotation.addTo(output, workspace),
                    workspace,
                    index.file.isGiven() ? lookUp(workspace) : scan(workspace));
        }
    }

    private ResultOptions.Search scan(Workspace workspace) throws IOException {
        List<SequenceInput> inputs = workspace.progress.reading("searching", input.inputs(workspace));
        FileSearch search = FileSearch.byAlphabet(shown -> query.searcherFor(shown, workspace.console()));
        return (output, out) -> search.threads(threads.count()).write(inputs, output, out);
    }

    private ResultOptions.Search lookUp(Workspace workspace) throws IOException {
        index.refuseFiles(input);
        index.file.excludes(query.algorithm);
        query.patterns.refuseFor(index.file);
        workspace.progress.waiting("searching");
        GenomeIndex genome = index.open(query.alphabet, workspace);
        IndexSearch search =
                IndexSearch.of(query.searcherFor(genome.alphabet())).threads(threads.count());
        IndexSearch explained = query.explain.isGiven()
                ? search.explainingTo(workspace.console().err()::println)
                : search;
        return (output, out) -> explained.write(genome, output, out);
    }
}
