package io.github.seqtrawl.examples;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class MotifSurveyTest {
    /** Four of lambda's six operators reach the p-value, and the matrix is a palindrome, so each counts twice. */
    @Test
    void countsEachKindOfMotifInLambda() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        MotifSurvey.survey(
                Path.of("data/lambda.fa"), Path.of("data/lambda-operator.jaspar"), new PrintStream(out, true, UTF_8));
        assertThat(out.toString(UTF_8).lines()).containsExactly("poly-A\t3", "P-loop\t3", "operator\t8");
    }
}
