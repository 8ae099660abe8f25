package io.github.seqtrawl.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.cli.internal.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PcrCommandTest {
    private static final String TEMPLATE = ">s\nAACCTTCAGATTCAGA\n";

    @TempDir
    Path folder;

    @Test
    void lengthBoundsIncludeThePrimersAndBothEnds() {
        assertThat(Run.of(TEMPLATE, "pcr", "-F", "AACC", "-R", "TCTG", "--bed", "--max-length", 15)
                        .rows())
                .containsExactly("s 0 10 product 0 +");
        assertThat(Run.of(TEMPLATE, "pcr", "-F", "AACC", "-R", "TCTG", "--min-length", 16, "--max-length", 16)
                        .rows())
                .endsWith("s product + 1 16 16 product_F 0 product_R 0")
                .hasSize(2);
    }

    @Test
    void countsShowIdlePairsAndThenMultiplexProducts() throws IOException {
        Path sheet = Files.writeString(
                folder.resolve("p.tsv"), "name\tforward\treverse\na\tGATTACAGG\tCCGTAGGTT\nb\tTTGGCACAT\tACACGGCAA\n");
        String template = ">s\nGATTACAGGAAACCTACGGATTGCCGTGTACCTGTAATC\n";
        assertThat(Run.of(template, "pcr", "-f", sheet, "--count").rows())
                .containsExactly("pairName count", "a 1", "b 0");
        assertThat(Run.of(template, "pcr", "-f", sheet, "--count", "--multiplex")
                        .rows())
                .containsExactly("pairName count", "a 1", "b 0", "a_F+a_F 1", "a_F+b_R 1");
    }

    @Test
    void refusesBadUsageAndProtein() {
        assertThat(Run.of(TEMPLATE, "pcr").error(2)).contains("no primers");
        assertThat(Run.of(TEMPLATE, "pcr", "-F", "AACC").error(2)).contains("--forward needs --reverse");
        assertThat(Run.of(TEMPLATE, "pcr", "-F", "AACC", "-R", "TCTG", "--trim-primers")
                        .error(2))
                .contains("--format fasta");
        assertThat(Run.of(">p\nMKWVLLFEEFLLVWK\n", "pcr", "-F", "AACC", "-R", "TCTG")
                        .error(1))
                .contains("protein");
    }
}
