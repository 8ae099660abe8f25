package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.index.IndexType;
import io.github.seqtrawl.index.Markers;
import io.github.seqtrawl.index.SequenceSet;
import io.github.seqtrawl.io.ResultWriter;
import io.github.seqtrawl.io.SequenceFiles;
import io.github.seqtrawl.io.SequenceInput;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/** {@code seqtrawl unique}. */
final class UniqueCommand implements Command {
    private final Options options = new Options();
    private final Option<Integer> maxLength =
            options.number("--max-length N", 1, "The most letters in a marker (default: any).");
    private final Option<String> absentFrom = options.repeated(
            "--absent-from FILE",
            "Keep only markers that these sequences, or this index, lack. Repeatable.",
            name -> name);
    private final GenomeOptions genome = new GenomeOptions(options);

    @Override
    public String summary() {
        return "Report markers: the minimal substrings that occur only once.";
    }

    @Override
    public List<String> commonOptions() {
        return List.of("--absent-from", "--max-length");
    }

    @Override
    public String examples() {
        return """
                A marker occurs once on the two strands, and each part of it more often:
                $ printf '>s\\nAACAACCA\\n' | seqtrawl unique
                seqID  name     strand  start  end  length  sequence
                s      marker1  +       2      4    3       ACA
                s      marker2  +       3      5    3       CAA
                s      marker3  +       6      7    2       CC

                Those that a relative lacks:
                $ printf '>r\\nTTGTT\\n' > relative.fa
                $ printf '>s\\nAACAACCA\\n' | seqtrawl unique --absent-from relative.fa --bed
                s  5  7  marker1  0  +
                """;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console console) throws IOException {
        try (Workspace workspace = new Workspace(console, genome.threads.count())) {
            List<SequenceInput> others = new ArrayList<>();
            for (String name : absentFrom.values()) {
                others.add(genome.input.withReference(InputOptions.named(name, genome.alphabet, workspace)));
            }
            genome.run(workspace, (sequences, analysis, format, out) -> {
                Markers markers = search(sequences, others, analysis);
                analysis.progress().waiting("finding markers");
                ResultWriter.ofMarkers(sequences, format, out).writeAll(markers::forEach);
            });
        }
    }

    private Markers search(SequenceSet sequences, List<SequenceInput> others, Analysis analysis) throws IOException {
        Markers markers = Markers.in(sequences)
                .maxLength(maxLength.orElse(Integer.MAX_VALUE))
                .threads(analysis.threads());
        SequenceFiles.Reader reader = analysis.reader().expecting(sequences.alphabet());
        for (SequenceInput other : others) {
            markers = markers.absentFrom(analysis.indexOf(other, reader, IndexType.SUFFIX_ARRAY));
        }
        return genome.isPlusOnly() ? markers.plusOnly() : markers;
    }
}
