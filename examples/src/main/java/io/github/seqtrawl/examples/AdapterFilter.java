package io.github.seqtrawl.examples;

import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.Strands;
import io.github.seqtrawl.io.FileGrep;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;

/** Prints the reads that do not run into an Illumina adapter: {@code AdapterFilter READS}. */
public final class AdapterFilter {
    private AdapterFilter() {}

    public static void main(String[] args) throws IOException {
        System.err.println(run(Path.of(args[0]), System.out) + " reads kept");
    }

    static long run(Path reads, OutputStream out) throws IOException {
        Searcher adapter = Searcher.dna()
                .pattern("AGATCGGAAGAGC")
                .mismatches(1)
                .strands(Strands.PLUS)
                .build();
        return FileGrep.of(adapter).inverted().write(reads, out);
    }
}
