package io.github.seqtrawl.cli.internal;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.cli.internal.option.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.channels.Channels;
import java.nio.channels.Pipe;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The options that name files, and what a run does when one fails. */
class FilesTest {
    @TempDir
    Path folder;

    private Path genome;

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    @BeforeEach
    void writeGenome() throws IOException {
        genome = write("g.fa", ">s\nCCGATTACAGGGATTACA\n");
    }

    @Test
    void readsListedFilesAfterTheNamedOnes() throws IOException {
        Path other = write("with blank.fa", ">t\nGATTACA\n");
        String list = "\ufeff# genomes\r\n\"" + other + "\"\r\n\r\n" + other + " \r\n";
        assertThat(Run.of(list, "find", "-p", "p=GATTACA", "--bed", "--files-from", "-", genome)
                        .rows())
                .containsExactly("s 2 9 p 0 +", "s 11 18 p 0 +", "t 0 7 p 0 +", "t 0 7 p 0 +");
        Run late = Run.of(genome + "\nmissing.fa\n", "find", "-p", "ACG", "--files-from", "-");
        assertThat(late.error(1)).contains("standard input: line 2: missing.fa: no such file");
        assertThat(late.out()).isEmpty();
    }

    @Test
    void confinesTheSearchToRegions() throws IOException {
        Path bed = write("r.bed", "s\t11\t18\ns\t3\t12\n");
        assertThat(Run.of("", "find", "-p", "p=GATTACA", "--bed", "--regions", bed, genome)
                        .rows())
                .containsExactly("s 11 18 p 0 +");
        assertThat(Run.of("", "find", "-p", "p=GATTACA", "--bed", "--region", "s:3-9", genome)
                        .rows())
                .containsExactly("s 2 9 p 0 +");
        assertThat(Run.of("", "find", "-p", "ACG", "--region", "s:9-3", genome).error(2))
                .contains("--region");
        assertThat(Run.of("", "find", "-p", "ACG", "--region", "t", genome).error(1))
                .contains("'t'");
        assertThat(Run.of("", "find", "-p", "ACG", "-c", "--regions", bed, genome)
                        .error(2))
                .contains("--regions and --circular");
    }

    @Test
    void readsPatternsFromStandardInputButNotAlsoSequences() {
        assertThat(Run.of("a,b,c\np,GATTACA,CCGATT\n", "find", "-f", "-", "--sequence-column", "c", "--bed", genome)
                        .rows())
                .containsExactly("s 0 6 p 0 +");
        assertThat(Run.of("GATTACA\n", "find", "-f", "-").error(2)).contains("only once");
        assertThat(Run.of("", "find", "-p", "ACG", "-", "-").error(2)).contains("only once");
    }

    @Test
    void replacesNoFileThatTheRunReads() throws IOException {
        Path patterns = write("p.txt", "GATTACA\n");
        Path bed = write("r.bed", "s\t0\t9\n");
        Path list = write("list", genome + "\n");
        for (Path used : new Path[] {folder.resolve("./g.fa"), patterns, bed, list}) {
            String before = Files.readString(used);
            assertThat(Run.of("", "find", "-f", patterns, "--regions", bed, "--files-from", list, "-o", used)
                            .error(2))
                    .contains("would replace");
            assertThat(used).hasContent(before);
        }
    }

    @Test
    void keepsTheOldOutputWhenTheInputIsBroken() throws IOException {
        Path out = write("hits.tsv", "old");
        assertThat(Run.of(">s\nGATTACA\nAC>t\n", "find", "-p", "GATTACA", "-o", out)
                        .error(1))
                .contains("line 3");
        assertThat(out).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("g.fa", "hits.tsv");
    }

    private Run writingTo(OutputStream out) {
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false);
        return new Run(Main.run(console, "find", "-p", "GATTACA", genome.toString()), "", err.toString(UTF_8));
    }

    @Test
    void endsQuietlyOnAClosedPipeButNotOnOtherFailures() throws IOException {
        Pipe pipe = Pipe.open();
        pipe.source().close();
        OutputStream out = Channels.newOutputStream(pipe.sink());
        assertThat(writingTo(out)).isEqualTo(new Run(0, "", ""));
        out.close();
        assertThat(writingTo(out).error(1)).contains("standard output: cannot be written");
    }
}
