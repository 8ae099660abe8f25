package io.github.seqtrawl.examples;

import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.io.PrositeFile;
import io.github.seqtrawl.sequence.Motif;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;

/** Lists the PROSITE patterns of a file that find nothing that another does not: {@code PruneMotifs PATTERNS}. */
public final class PruneMotifs {
    private PruneMotifs() {}

    public static void main(String[] args) throws IOException {
        if (args.length != 1) {
            System.err.println("usage: PruneMotifs PATTERNS");
            System.exit(2);
        }
        prune(Path.of(args[0]), System.out);
    }

    static void prune(Path patterns, PrintStream out) throws IOException {
        List<Motif> motifs =
                Motif.allOf(PrositeFile.read(patterns).addTo(Searcher.protein()).build());
        Motif.redundant(motifs).forEach((redundant, kept) -> {
            String reason = kept.witnessWithout(redundant)
                    .map(witness -> "is narrower than " + kept.name() + ", which also matches " + witness)
                    .orElse("is equivalent to " + kept.name());
            out.println(redundant.name() + " " + reason);
        });
    }
}
