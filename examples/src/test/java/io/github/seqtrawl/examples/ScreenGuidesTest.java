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

class ScreenGuidesTest {
    private static final String GUIDE = "GATTACAGGCTTAACGTCAT";

    @Test
    void countsSitesAndNeedsTheGenomeOnlyOnce(@TempDir Path folder) throws IOException {
        Path genome = Files.writeString(
                folder.resolve("genome.fa"),
                ">target\n" + GUIDE + "TGG\n>twoOff\nCCTATGACGTTAAGCCTGTATTG\n>noPam\n" + GUIDE + "TAA\n");
        Path index = folder.resolve("genome.idx");
        ByteArrayOutputStream out = new ByteArrayOutputStream();

        ScreenGuides.run(genome, index, List.of(GUIDE), new PrintStream(out, true, UTF_8));
        Files.delete(genome);
        ScreenGuides.run(genome, index, List.of(GUIDE), new PrintStream(out, true, UTF_8));

        String line = GUIDE + " sites with 0 to 3 mismatches: [1, 0, 1, 0]";
        assertThat(out.toString(UTF_8).lines()).containsExactly(line, line);
    }
}
