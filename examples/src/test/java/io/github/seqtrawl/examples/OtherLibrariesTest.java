package io.github.seqtrawl.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class OtherLibrariesTest {
    private final ByteArrayOutputStream out = new ByteArrayOutputStream();

    @Test
    void htsjdkSeesTheFirstSiteOfLambda() {
        OtherLibraries.withHtsjdk(Path.of("data/lambda.fa"), new PrintStream(out, true, UTF_8));
        assertThat(out.toString(UTF_8).lines()).containsExactly("EcoRI 21226-21231");
    }

    @Test
    void bioJavaCutsOutTheBasesBeforeASite(@TempDir Path folder) throws IOException {
        Path fasta = Files.writeString(folder.resolve("s.fa"), ">s\nGAATTCTTCAGGAATTCA\n");
        OtherLibraries.withBioJava(fasta, new PrintStream(out, true, UTF_8));
        assertThat(out.toString(UTF_8).lines()).containsExactly("CAG GAATTC");
    }
}
