package io.github.seqtrawl.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class OffTargetsTest {
    @Test
    void findsSitesWithBulges() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        // Lambda has GCAGACGCGAAGAAATCAGC before a CGG; this guide lacks the T.
        OffTargets.run("GCAGACGCGAAGAAACAGC", Path.of("data/lambda.fa"), new PrintStream(out, true, UTF_8));
        assertThat(out.toString(UTF_8).lines()).containsExactly("20022 + 15=1D7=", "20535 + 8=1I2=1I6=1I3=");
    }
}
