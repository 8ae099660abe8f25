package io.github.seqtrawl.bench;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.classic.Classic;
import io.github.seqtrawl.internal.match.Engine;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** Runs {@link AlgorithmBenchmark} and prints the table of docs/algorithms.md, for the algorithms named or for all. */
public final class AlgorithmTable {
    private static final String[] LENGTHS = {"4", "16", "64", "256", "1024"};

    private AlgorithmTable() {}

    public static void main(String[] names) throws RunnerException {
        StringBuilder header = new StringBuilder("| Algorithm |");
        for (String alphabet : List.of("DNA", "Protein")) {
            header.append(' ')
                    .append(alphabet)
                    .append(' ')
                    .append(String.join(" | ", LENGTHS))
                    .append(" |");
        }
        System.out.println(header);
        System.out.println("|---|" + "--:|".repeat(2 * LENGTHS.length));
        for (String name : names.length > 0 ? List.of(names) : allNames()) {
            System.out.println("| `" + name + "` |" + cells(name, Alphabet.DNA) + cells(name, Alphabet.PROTEIN));
        }
    }

    private static List<String> allNames() {
        return Stream.concat(
                        Stream.of(Engine.BIT_PLANES, Engine.AHO_CORASICK, Engine.SEED_FILTER)
                                .map(Engine::label),
                        Arrays.stream(Classic.values()).map(Classic::id))
                .toList();
    }

    private static String cells(String name, Alphabet alphabet) throws RunnerException {
        StringBuilder cells = new StringBuilder();
        for (String length : LENGTHS) {
            RunResult result = new Runner(new OptionsBuilder()
                            .include(AlgorithmBenchmark.class.getName())
                            .param("algorithm", name)
                            .param("alphabet", alphabet.name())
                            .param("length", length)
                            .shouldFailOnError(true)
                            .verbosity(VerboseMode.SILENT)
                            .build())
                    .runSingle();
            // The iterations are short, and late compilation or a busy machine can only slow one down.
            double nanos = result.getPrimaryResult().getStatistics().getMin();
            cells.append(String.format(Locale.ROOT, nanos < 1 ? " %.2f |" : " %.1f |", nanos));
        }
        return cells.toString();
    }
}
