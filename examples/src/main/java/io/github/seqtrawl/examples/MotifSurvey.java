package io.github.seqtrawl.examples;

import io.github.seqtrawl.PatternSyntax;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.io.FileSearch;
import io.github.seqtrawl.io.GeneticCodes;
import io.github.seqtrawl.io.MatrixFile;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Counts a motif of each kind in a bacterial or phage genome: {@code MotifSurvey GENOME MATRICES}. */
public final class MotifSurvey {
    private static final int BACTERIAL_CODE = 11;

    private MotifSurvey() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 2) {
            System.err.println("usage: MotifSurvey GENOME MATRICES");
            System.exit(2);
        }
        survey(Path.of(args[0]), Path.of(args[1]), System.out);
    }

    static void survey(Path genome, Path matrices, PrintStream out) throws IOException {
        Searcher runs = Searcher.dna()
                .syntax(PatternSyntax.REGEX)
                .pattern("poly-A", "A{8,}")
                .build();
        Searcher loops = Searcher.dna()
                .translate(GeneticCodes.numbered(BACTERIAL_CODE))
                .syntax(PatternSyntax.PROSITE)
                .pattern("P-loop", "[AG]-x(4)-G-K-[ST]")
                .build();
        Searcher sites =
                MatrixFile.read(matrices).addTo(Searcher.dna()).maxPValue(1e-6).build();

        for (Searcher searcher : List.of(runs, loops, sites)) {
            long[] counts = FileSearch.of(searcher).count(genome);
            for (int pattern = 0; pattern < counts.length; pattern++) {
                out.println(searcher.patternNames().get(pattern) + "\t" + counts[pattern]);
            }
        }
    }
}
