package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.WeightMatrix;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.io.MatrixFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** The options that name weight matrices and say how they are scored. */
final class MatrixOptions {
    final Option<Path> files;

    private final Option<Double> pValue;
    private final Option<Double> minScore;
    private final Option<Double> pseudocount;
    private final Option<List<Double>> background;
    private final List<WeightMatrix> matrices = new ArrayList<>();

    MatrixOptions(Options options) {
        files = options.repeated(
                "--matrix FILE",
                "Weight matrices: JASPAR, MEME, TRANSFAC, HOMER and the like. Repeatable.",
                Options::toPath);
        pValue = options.decimal("--pvalue P", "Report matrix hits with a p-value up to P (default: 1e-4).");
        minScore = options.decimal("--min-score BITS", "Report matrix hits by their log-odds score instead.");
        pseudocount = options.decimal("--pseudocount N", "Share N extra counts among a position's bases (default: 1).");
        background = options.single(
                "--background A,C,G,T",
                "The base frequencies that matrices are scored against (default: equal).",
                MatrixOptions::toFrequencies);
    }

    private static List<Double> toFrequencies(String text) {
        List<Double> frequencies = new ArrayList<>();
        try {
            for (String number : text.split(",", -1)) {
                frequencies.add(Double.parseDouble(number));
            }
            if (frequencies.size() == 4) {
                return frequencies;
            }
        } catch (NumberFormatException unfit) {
            // Refused below, like too few numbers.
        }
        throw new IllegalArgumentException("the frequencies of A, C, G and T, such as 0.3,0.2,0.2,0.3");
    }

    void load(Console console) throws IOException {
        for (Option<?> scoring : List.of(pValue, minScore, pseudocount, background)) {
            scoring.needs(files);
        }
        pValue.excludes(minScore);
        for (Path file : files.values()) {
            MatrixFile read = MatrixFile.read(StandardInput.orFile(file, console));
            read.notes().forEach(console::tell);
            matrices.addAll(read.matrices());
        }
    }

    void addTo(Searcher.Builder builder) {
        if (matrices.isEmpty()) {
            return;
        }
        matrices.forEach(builder::matrix);
        pValue.value().ifPresent(builder::maxPValue);
        minScore.value().ifPresent(builder::minScore);
        pseudocount.value().ifPresent(builder::pseudocount);
        background.value().ifPresent(each -> builder.background(each.get(0), each.get(1), each.get(2), each.get(3)));
    }

    List<Option<?>> all() {
        return List.of(files, pValue, minScore, pseudocount, background);
    }
}
