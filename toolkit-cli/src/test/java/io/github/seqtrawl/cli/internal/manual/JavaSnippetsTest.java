package io.github.seqtrawl.cli.internal.manual;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.StandardJavaFileManager;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the Java in the manual and in the libraries' Javadoc. */
class JavaSnippetsTest {
    /** The first shows lines of the project's own source, and the second needs Spark. */
    private static final Set<String> LEFT_OUT = Set.of("CONTRIBUTING.md", "docs/spark.md");

    private static final Pattern JAVADOC_BLOCK = Pattern.compile("(?s)<pre>\\{@code\n(.*?)\\* }</pre>");

    /** Javadoc links its types, so its snippets show no imports. */
    private static final String JAVADOC_IMPORTS = """
            import io.github.seqtrawl.*;
            import io.github.seqtrawl.enzyme.*;
            import io.github.seqtrawl.index.*;
            import io.github.seqtrawl.io.*;
            import io.github.seqtrawl.pcr.*;
            import io.github.seqtrawl.sequence.*;
            import java.io.*;
            import java.nio.file.*;
            import java.util.*;
            """;

    /** What a snippet in Javadoc may use without declaring it. */
    private static final String JAVADOC_FIELDS = """
            Searcher searcher, adapters; Pcr pcr; AssayPanel panel; List<Enzyme> enzymes;
            SequenceSet genome, strain, assembly; GenomeIndex index, relatives;
            String letters, forward, reverse, probe; List<SequenceInput> inputs; OutputStream out;
            """;

    @TempDir
    Path folder;

    private final List<Path> sources = new ArrayList<>();

    @Test
    void theManualsSnippetsCompileWithTheImportsThatTheyShow() throws IOException {
        for (Page page : Page.all()) {
            if (!LEFT_OUT.contains(page.name())) {
                for (String snippet : page.blocks("java")) {
                    add(page.name(), snippet, "");
                }
            }
        }
        assertThat(sources).hasSizeGreaterThan(5);
        assertThat(findings()).isEmpty();
    }

    @Test
    void theJavadocsSnippetsCompile() throws IOException {
        for (String module : List.of("toolkit-core", "toolkit-io")) {
            try (Stream<Path> files = Files.walk(Page.ROOT.resolve(module).resolve("src/main/java"))) {
                for (Path file : files.filter(Files::isRegularFile).toList()) {
                    for (String snippet : javadocSnippets(file)) {
                        add(file.getFileName().toString(), JAVADOC_IMPORTS + snippet, JAVADOC_FIELDS);
                    }
                }
            }
        }
        assertThat(sources).hasSizeGreaterThan(20);
        assertThat(findings()).isEmpty();
    }

    @Test
    void aMissingImportIsFound() throws IOException {
        add("page.md", "Searcher.dna();", "");
        assertThat(findings()).singleElement().asString().contains("page_md", "Searcher");
    }

    private static List<String> javadocSnippets(Path file) throws IOException {
        return JAVADOC_BLOCK
                .matcher(Files.readString(file))
                .results()
                .map(block -> block.group(1).replaceAll("(?m)^ *\\*", ""))
                .toList();
    }

    /** Wraps a snippet's statements in a class whose name tells where they come from. */
    private void add(String origin, String snippet, String fields) throws IOException {
        String name = origin.replaceAll("\\W", "_") + "_" + sources.size();
        String imports =
                snippet.lines().filter(line -> line.startsWith("import ")).collect(joining("\n"));
        String statements =
                snippet.lines().filter(line -> !line.startsWith("import ")).collect(joining("\n"));
        String source = "%s\nclass %s {\n%s\nvoid run() throws Exception {\n%s\n}}"
                .formatted(imports, name, fields, statements);
        sources.add(Files.writeString(folder.resolve(name + ".java"), source));
    }

    /** Returns the compiler's errors, and its warnings of what is deprecated. */
    private List<String> findings() throws IOException {
        JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
        DiagnosticCollector<JavaFileObject> findings = new DiagnosticCollector<>();
        List<String> options = List.of(
                "-proc:none", "-deprecation", "-d", folder.toString(), "-cp", System.getProperty("java.class.path"));
        try (StandardJavaFileManager files = compiler.getStandardFileManager(findings, Locale.ROOT, UTF_8)) {
            compiler.getTask(null, files, findings, options, null, files.getJavaFileObjectsFromPaths(sources))
                    .call();
        }
        return findings.getDiagnostics().stream().map(Object::toString).toList();
    }
}
