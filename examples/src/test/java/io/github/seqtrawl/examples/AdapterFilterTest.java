package io.github.seqtrawl.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AdapterFilterTest {
    @Test
    void dropsAReadWhoseAdapterHasAMismatch(@TempDir Path folder) throws IOException {
        String clean = "@clean\nGATTACAGATTACAGG\n+\nIIIIIIIIIIIIIII#\n";
        Path reads = Files.writeString(
                folder.resolve("reads.fq"), "@short\nGGAGATCGGTAGAGCA\n+\nIIIIIIIIIIIIIIII\n" + clean);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        assertThat(AdapterFilter.run(reads, out)).isEqualTo(1);
        assertThat(out.toString(UTF_8)).isEqualTo(clean);
    }
}
