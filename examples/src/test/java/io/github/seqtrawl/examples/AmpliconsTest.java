package io.github.seqtrawl.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class AmpliconsTest {
    @Test
    void printsEachAlternativeAndTheProductAcrossTheOrigin() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Amplicons.run(Path.of("data/lambda-primers.tsv"), Path.of("data/lambda.fa"), new PrintStream(out, true, UTF_8));
        assertThat(out.toString(UTF_8).lines())
                .containsExactly(
                        "lambda_1 1001 400 bp", "lambda_1 1011 390 bp", "lambda_2 1321 400 bp", "cos 48401 222 bp");
    }
}
