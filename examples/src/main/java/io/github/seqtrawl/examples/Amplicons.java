package io.github.seqtrawl.examples;

import io.github.seqtrawl.io.FilePcr;
import io.github.seqtrawl.io.PrimerFile;
import io.github.seqtrawl.pcr.Pcr;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;

/** Prints the products of a primer scheme on circular templates: {@code Amplicons PRIMERS TEMPLATES}. */
public final class Amplicons {
    private Amplicons() {}

    public static void main(String[] args) throws IOException {
        run(Path.of(args[0]), Path.of(args[1]), System.out);
    }

    static void run(Path primers, Path templates, PrintStream out) throws IOException {
        Pcr pcr = PrimerFile.read(primers)
                .addTo(Pcr.builder())
                .mismatches(2)
                // A polymerase does not extend a primer whose last letters are unpaired.
                .exact3Prime(3)
                .circular()
                .build();
        FilePcr.of(pcr)
                .forEach(
                        templates,
                        product -> out.println(
                                product.pairName() + " " + (product.start() + 1) + " " + product.length() + " bp"));
    }
}
