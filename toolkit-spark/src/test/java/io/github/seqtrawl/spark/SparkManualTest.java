package io.github.seqtrawl.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the Java of the manual's page on Spark, each snippet with only the imports that it shows. */
class SparkManualTest {
    private static final Pattern SNIPPET = Pattern.compile("(?ms)^```java\n((?:import [^\n]*\n|\n)*)(.*?)^```$");

    @Test
    void theSnippetsCompile(@TempDir Path folder) throws IOException {
        List<String> sources = SNIPPET.matcher(Files.readString(Path.of("../docs/spark.md")))
                .results()
                .map(snippet -> snippet.group(1) + "class Snippet { void run() throws Exception {\n" + snippet.group(2)
                        + "} }\n")
                .toList();
        assertThat(sources).isNotEmpty();
        for (String source : sources) {
            Path file = Files.writeString(folder.resolve("Snippet.java"), source);
            ByteArrayOutputStream messages = new ByteArrayOutputStream();
            int status = ToolProvider.getSystemJavaCompiler()
                    .run(
                            null,
                            messages,
                            messages,
                            "-proc:none",
                            "-cp",
                            System.getProperty("java.class.path"),
                            file.toString());
            assertThat(status).as(messages.toString(UTF_8)).isZero();
        }
    }
}
