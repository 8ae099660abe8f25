package io.github.seqtrawl.examples;

import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.io.FileSearch;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;

/** Prints where Cas9 may cut with a guide, bulges included: {@code OffTargets GUIDE GENOME}. */
public final class OffTargets {
    private OffTargets() {}

    public static void main(String[] args) throws IOException {
        run(args[0], Path.of(args[1]), System.out);
    }

    static void run(String guide, Path genome, PrintStream out) throws IOException {
        Searcher searcher = Searcher.dna().pattern(guide).edits(3).pam("NGG").build();
        FileSearch.of(searcher)
                .forEach(
                        genome,
                        hit -> out.println((hit.start() + 1) + " "
                                + hit.strand().symbol() + " " + hit.cigar().orElseThrow()));
    }
}
