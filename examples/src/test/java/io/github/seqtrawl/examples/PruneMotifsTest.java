package io.github.seqtrawl.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PruneMotifsTest {
    @Test
    void namesEachRedundantMotifAndWhy(@TempDir Path folder) throws IOException {
        Path patterns = Files.write(
                folder.resolve("motifs.txt"),
                List.of(
                        "strict-loop=G-x(2)-G-x-G-K-T",
                        "P-loop=[AG]-x(4)-G-K-[ST]",
                        "Walker-A=[GA]-x-x-x-x-G-K-[TS].",
                        "KDEL=K-D-E-L>",
                        "retention=[KH]-D-E-L>",
                        "RGD=R-G-D"));
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        PruneMotifs.prune(patterns, new PrintStream(out, true, UTF_8));
        assertThat(out.toString(UTF_8).lines())
                .containsExactly(
                        "strict-loop is narrower than P-loop, which also matches AAAAAGKS",
                        "Walker-A is equivalent to P-loop",
                        "KDEL is narrower than retention, which also matches HDEL");
    }
}
