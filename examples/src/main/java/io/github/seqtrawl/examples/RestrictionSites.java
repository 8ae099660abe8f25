package io.github.seqtrawl.examples;

import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.Strands;
import io.github.seqtrawl.io.FileSearch;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;

/** Prints where two restriction enzymes bind in a sequence file: {@code RestrictionSites FILE}. */
public final class RestrictionSites {
    private RestrictionSites() {}

    public static void main(String[] args) throws IOException {
        run(Path.of(args[0]), System.out);
    }

    static void run(Path genome, PrintStream out) throws IOException {
        Searcher searcher = Searcher.dna()
                .pattern("EcoRI", "GAATTC")
                .pattern("XhoI", "CTCGAG")
                // Both sites are palindromes, so the minus strand would only repeat them.
                .strands(Strands.PLUS)
                .build();
        FileSearch.of(searcher).forEach(genome, hit -> out.println(hit.patternName() + " " + (hit.start() + 1)));
    }
}
