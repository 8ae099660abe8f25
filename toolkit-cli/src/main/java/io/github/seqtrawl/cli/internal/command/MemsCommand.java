package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Strands;
import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.index.GenomeIndex;
import io.github.seqtrawl.index.IndexType;
import io.github.seqtrawl.index.MaximalMatch;
import io.github.seqtrawl.index.MaximalMatches;
import io.github.seqtrawl.index.SequenceSet;
import io.github.seqtrawl.io.OutputFormat;
import io.github.seqtrawl.io.ResultWriter;
import io.github.seqtrawl.io.SequenceInput;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** {@code seqtrawl mems}. */
final class MemsCommand implements Command {
    private final Options options = new Options();
    private final Option<String> files = options.operands(
            "[REFERENCE] [QUERY...]",
            "The reference, unless --index stands for it, and the queries. '-' or no query is standard input.");
    private final Option<Integer> minLength =
            options.number("--min-length N", 1, "The least letters in a match (default: 20; with --longest, 1).");
    private final Option<Boolean> unique = options.flag(
            "--unique", "Only matches that occur once in the reference and once in that strand of the query (MUMs).");
    private final Option<Boolean> longest = options.flag("--longest", "Only the longest common substring.");
    private final Option<Strands> strands =
            options.choice("--strand STRAND", Strands.values(), "Of the query: both (default), plus or minus.");
    private final Option<Boolean> plusOnly = options.flag("-P --plus-only", "Short for --strand plus.");
    private final Option<Alphabet> alphabet = InputOptions.alphabetOption(options);
    private final IndexOption index = new IndexOption(options);
    private final Option<IndexType> type = options.choice(
            "--type TYPE",
            IndexType.values(),
            "What to build from the reference: suffix-array or automaton (default: what is quickest). The output is the same.");
    private final FormatOption format = new FormatOption(options, OutputFormat.Needs.COLUMNS);
    private final Option<Path> output = Workspace.outputOption(options);
    private final ThreadsOption threads = new ThreadsOption(options);

    @Override
    public String summary() {
        return "Report the maximal exact matches between a reference and queries.";
    }

    @Override
    public List<String> commonOptions() {
        return List.of("--min-length", "--unique", "--longest");
    }

    @Override
    public String examples() {
        return """
                Positions are 1-based and count along the forward strand of both sequences:
                $ printf '>r\\nAAGATTACAGGCAA\\n' > r.fa
                $ printf '>q\\nCGCCTGTAATCCCC\\n' | seqtrawl mems --min-length 8 r.fa
                refID  refStart  refEnd  queryID  queryStart  queryEnd  strand  length
                r      3         12      q        2           11        -       10
                """;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console terminal) throws IOException {
        unique.excludes(longest);
        strands.excludes(plusOnly);
        index.file.excludes(type);
        try (Workspace workspace = new Workspace(terminal, threads.count())) {
            List<SequenceInput> inputs = inputs(workspace);
            GenomeIndex stored = index.file.isGiven() ? index.open(alphabet, workspace) : null;
            ResultWriter<MaximalMatch> rows = ResultWriter.ofMatches(format.chosen(), workspace.open(output));
            format.noteMisleadingName(output, false, workspace.console());
            Analysis analysis = new Analysis(workspace.progress, threads.count(), alphabet);
            Reference reference = stored != null ? Reference.of(stored) : read(inputs.get(0), analysis);
            MaximalMatches.Batches search = withOptions(reference.search()).inBatches(rows);
            List<SequenceInput> queries =
                    workspace.progress.reading("matching", inputs.subList(references(), inputs.size()));
            analysis.reader().expecting(reference.alphabet()).forEachBatch(queries, search::add);
            search.finish();
            rows.flush();
            workspace.commit();
        }
    }

    private int references() {
        return index.file.isGiven() ? 0 : 1;
    }

    /** Returns the reference, unless an index stands for it, and then the queries. */
    private List<SequenceInput> inputs(Workspace workspace) throws IOException {
        List<String> names = new ArrayList<>(files.values());
        if (names.size() < references()) {
            throw new UsageException("name a reference and a query, or --index and a query");
        }
        if (names.size() == references()) {
            names.add("-");
        }
        List<SequenceInput> inputs = new ArrayList<>();
        for (String name : names) {
            inputs.add(InputOptions.named(name, alphabet, workspace));
        }
        return inputs;
    }

    private record Reference(Alphabet alphabet, MaximalMatches search) {
        static Reference of(GenomeIndex index) {
            return new Reference(index.alphabet(), MaximalMatches.against(index));
        }
    }

    /** Unless a type is named, the library chooses what to build. */
    private Reference read(SequenceInput input, Analysis analysis) throws IOException {
        if (type.isGiven() || Analysis.isIndex(input)) {
            return Reference.of(analysis.indexOf(input, analysis.reader(), type.orElse(IndexType.SUFFIX_ARRAY)));
        }
        SequenceSet sequences = analysis.read(input, analysis.reader());
        return new Reference(
                sequences.alphabet(),
                MaximalMatches.against(sequences, analysis.progress().sharing("indexing")));
    }

    private MaximalMatches withOptions(MaximalMatches plain) {
        MaximalMatches search = plain.strands(plusOnly.isGiven() ? Strands.PLUS : strands.orElse(Strands.BOTH))
                .threads(threads.count());
        search = minLength.isGiven() ? search.minLength(minLength.required()) : search;
        return unique.isGiven() ? search.unique() : longest.isGiven() ? search.longest() : search;
    }
}
