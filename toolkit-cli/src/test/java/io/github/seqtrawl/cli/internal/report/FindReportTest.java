package io.github.seqtrawl.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.cli.internal.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindReportTest {
    @TempDir
    Path folder;

    @Test
    void showsTheCommandCountsZerosAndDifferences() throws IOException {
        Path page = folder.resolve("r.html");
        String fasta = ">one\nCCGATTACAGGTGTAATCGGGATTTCA\n>two\nCCCC\n";
        Run run = Run.of(fasta, "find", "-p", "a b=GATTACA", "-p", "none=GGGGGGGG", "-m1", "--bed", "--report", page);

        assertThat(run.rows()).hasSize(3);
        assertThat(visibleText(page))
                .contains("seqtrawl find -p &#39;a b=GATTACA&#39; -p none=GGGGGGGG -m1 --bed --report")
                .contains("3 hits 1 of 2 patterns without a hit 1 of 2 sequences with a hit 31 bp searched")
                .contains("No hit: none", "a b GATTACA 3 2 1 none GGGGGGGG 0 0 0")
                .contains("0 2 66.6% 1 1 33.3%", "one 27 bp · 3 hits", "two 4 bp · 0 hits");
    }

    @Test
    void namesStayText() throws IOException {
        Path page = folder.resolve("r.html");
        Run.of("><img/src=\"x\">{}&\nGATTACA\n", "find", "-p", "</td><script>=GATTACA", "--report", page)
                .rows();
        assertThat(Files.readString(page))
                .doesNotContain("<img", "<script")
                .contains("&lt;img/src=&quot;x&quot;&gt;{}&amp;", "&lt;/td&gt;&lt;script&gt;");
    }

    @Test
    void staysSmallWithManyHitsAndRecords() throws IOException {
        Path page = folder.resolve("r.html");
        String fasta = (">s\n" + "AT".repeat(2048) + "\n").repeat(200);
        Run.of(fasta, "find", "-p", "A", "--count", "-o", "-", "--report", page).rows();
        assertThat(visibleText(page)).contains("819,200 hits", "The 40 sequences with the most hits");
        assertThat(Files.size(page)).isLessThan(1_500_000);
    }

    @Test
    void aFailedRunLeavesNoPage() {
        Run.of(">s\nGATTACA\n>t\nAC!T\n", "find", "-p", "GATTACA", "--report", folder.resolve("r.html"))
                .error(1);
        assertThat(folder).isEmptyDirectory();
    }

    @Test
    void refusesToReplaceTheInputOrTheOutput() throws IOException {
        Path input = Files.writeString(folder.resolve("in.fa"), ">s\nGATTACA\n");
        Path hits = folder.resolve("hits");
        Run.of("", "find", "-p", "GATTACA", input, "--report", input).error(2);
        Run.of("", "find", "-p", "GATTACA", input, "--report", hits, "-o", hits).error(2);
        assertThat(input).hasContent(">s\nGATTACA\n");
        assertThat(hits).doesNotExist();
    }

    static String visibleText(Path page) throws IOException {
        return Files.readString(page).replaceAll("(<[^>]*>|\\s)+", " ");
    }
}
