package io.github.seqtrawl.cli.internal.manual;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.SoftAssertions.assertSoftly;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs every {@code console} block of the manual and every example of the help in bash, on a fresh copy of the release
 * archive, and compares what they print. Blanks stand for tabs.
 */
class DocumentedCommandsIT {
    private static final String STATUS_MARK = "@@status ";

    @TempDir
    static Path scratch;

    private static Path release;

    @BeforeAll
    static void unpackRelease() throws IOException, InterruptedException {
        release = Files.createDirectory(scratch.resolve("release"));
        String printed = bash(release, "tar -xzf \"$1\" --strip-components=1", System.getProperty("release.archive"));
        assertThat(release.resolve("bin/seqtrawl")).as(printed).isExecutable();
    }

    @TestFactory
    Stream<DynamicTest> manual() throws IOException {
        List<DynamicTest> tests = new ArrayList<>();
        for (Page page : Page.all()) {
            List<String> blocks = page.blocks("console");
            if (!blocks.isEmpty()) {
                tests.add(dynamicTest(page.name(), () -> check(page.name(), blocks)));
            }
        }
        assertThat(tests).isNotEmpty();
        return tests.stream();
    }

    @TestFactory
    Stream<DynamicTest> help() {
        return Manuals.allCommands().stream()
                .map(command -> command.getCommandSpec().qualifiedName())
                .map(name -> dynamicTest(name, () -> {
                    // As it is printed, since wrapping could break a command.
                    String help = CommandReference.help(name);
                    String examples = help.substring(help.indexOf("Examples:\n") + "Examples:\n".length());
                    check(
                            name + " --help",
                            Stream.of(examples.stripIndent().split("\n\n", -1))
                                    .filter(paragraph -> paragraph.lines().anyMatch(line -> line.startsWith("$ ")))
                                    .toList());
                }));
    }

    /** The blocks of one page run in one shell, in a folder that holds the example data. */
    private static void check(String page, List<String> blocks) throws IOException, InterruptedException {
        List<Example> examples = new ArrayList<>();
        for (String block : blocks) {
            List<Example> ofBlock = Example.parse(block.lines().toList());
            assertThat(ofBlock).as("commands in a block of %s", page).isNotEmpty();
            examples.addAll(ofBlock);
        }
        assertThat(examples).as("examples of %s", page).isNotEmpty();
        // Without pipefail, a command that fails after its last row would hide behind the "cut" that follows it.
        StringBuilder script = new StringBuilder("set -o pipefail; cp -R \"$1/examples\" . && ln -s \"$1/bin\" bin\n");
        for (Example example : examples) {
            script.append(example.command()).append('\n');
            script.append("last=$?; printf '\\n" + STATUS_MARK + "%d\\n' $last; (exit $last)\n");
        }
        String printed = bash(Files.createTempDirectory(scratch, "page"), script.toString(), release.toString());
        String[] results = printed.split("(?<=\n" + STATUS_MARK + "\\d{1,3}\n)", -1);
        assertThat(results).as("%s: %s", page, printed).hasSize(examples.size() + 1);
        assertSoftly(softly -> {
            for (int index = 0; index < examples.size(); index++) {
                Example example = examples.get(index);
                List<String> lines = tidied(results[index].lines());
                String where = page + ": " + example.command();
                softly.assertThat(lines.subList(0, lines.size() - 1))
                        .as("%s", where)
                        .isEqualTo(tidied(example.output().stream()));
                if (!example.showsMessage()) {
                    softly.assertThat(lines.get(lines.size() - 1))
                            .as("%s", where)
                            .isEqualTo(STATUS_MARK + 0);
                }
            }
        });
    }

    private static List<String> tidied(Stream<String> lines) {
        return lines.map(line -> line.strip().replaceAll("[ \t]+", " "))
                .filter(line -> !line.isEmpty())
                .toList();
    }

    /** Returns what a script prints on both streams. */
    private static String bash(Path folder, String script, String argument) throws IOException, InterruptedException {
        Path printed = Files.createTempFile(scratch, "printed", ".txt");
        Path file = Files.writeString(Files.createTempFile(scratch, "script", ".sh"), script);
        ProcessBuilder builder = new ProcessBuilder("bash", file.toString(), argument)
                .directory(folder.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectErrorStream(true)
                .redirectOutput(printed.toFile());
        // With these set, the JVM announces them.
        builder.environment().keySet().removeAll(List.of("JAVA_TOOL_OPTIONS", "JDK_JAVA_OPTIONS", "_JAVA_OPTIONS"));
        builder.environment().put("PATH", release.resolve("bin") + File.pathSeparator + System.getenv("PATH"));
        builder.environment().put("JAVA_HOME", System.getProperty("java.home"));
        builder.environment().put("XDG_CACHE_HOME", scratch.resolve("cache").toString());
        Process process = builder.start();
        try {
            assertThat(process.waitFor(10, TimeUnit.MINUTES)).as(script).isTrue();
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
        return Files.readString(printed);
    }
}
