package io.github.seqtrawl.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class RestrictionSitesTest {
    @Test
    void printsTheKnownSitesOfLambda() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        RestrictionSites.run(Path.of("data/lambda.fa"), new PrintStream(out, true, UTF_8));
        assertThat(out.toString(UTF_8).lines())
                .containsExactly(
                        "EcoRI 21226", "EcoRI 26104", "EcoRI 31747", "XhoI 33498", "EcoRI 39168", "EcoRI 44972");
    }
}
