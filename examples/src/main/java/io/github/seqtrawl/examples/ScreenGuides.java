package io.github.seqtrawl.examples;

import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.index.GenomeIndex;
import io.github.seqtrawl.io.IndexFile;
import io.github.seqtrawl.io.IndexSearch;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * Counts the sites of Cas9 guides in a genome by their mismatches. The genome is indexed on the first run only.
 *
 * <p>Usage: {@code ScreenGuides GENOME INDEX GUIDE...}
 */
public final class ScreenGuides {
    private static final int MOST_MISMATCHES = 3;

    private ScreenGuides() {}

    /** Runs the example. */
    public static void main(String[] args) throws IOException {
        if (args.length < 3) {
            throw new IllegalArgumentException("usage: ScreenGuides GENOME INDEX GUIDE...");
        }
        run(Path.of(args[0]), Path.of(args[1]), List.of(args).subList(2, args.length), System.out);
    }

    static void run(Path genome, Path indexFile, List<String> guides, PrintStream out) throws IOException {
        if (!Files.exists(indexFile)) {
            IndexFile.builder().build(genome, indexFile);
        }
        GenomeIndex index = IndexFile.open(indexFile);

        Searcher.Builder query = Searcher.dna().pam("NGG").mismatches(MOST_MISMATCHES);
        guides.forEach(query::pattern);
        long[][] sites = new long[guides.size()][MOST_MISMATCHES + 1];
        IndexSearch.of(query.build()).forEach(index, hit -> sites[hit.patternIndex()][hit.distance()]++);

        for (int guide = 0; guide < guides.size(); guide++) {
            out.println(guides.get(guide) + " sites with 0 to 3 mismatches: " + Arrays.toString(sites[guide]));
        }
    }
}
