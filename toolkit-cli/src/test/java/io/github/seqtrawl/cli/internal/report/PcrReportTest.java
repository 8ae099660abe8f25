package io.github.seqtrawl.cli.internal.report;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.cli.internal.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PcrReportTest {
    @TempDir
    Path folder;

    @Test
    void showsProductsGapsAndBands() throws IOException {
        String text = report(">s\nGGGGAACCTTCAGATTCAGAGGGGG\n");
        assertThat(text)
                .contains("2 products 0 of 1 pairs without a product", "s 25 bp · 2 products · 64.0% covered")
                .contains("no product: 1–4", "no product: 21–25")
                .contains("product: 5–14, 10 bp, mismatches: 0", "product: 5–20, 16 bp, mismatches: 0")
                .contains("10 bp: 1 product", "16 bp: 1 product");
    }

    @Test
    void aProductAcrossTheOriginCoversBothEnds() throws IOException {
        assertThat(report(">s\nTTCAGAGGGGGGGGGGAACC\n", "--circular"))
                .contains("50.0% covered", "no product: 7–16", "product: 17–26, 10 bp");
    }

    @Test
    void aPairWithoutAProductStandsOut() throws IOException {
        assertThat(report(">s\nGGGGGGGG\n")).contains("1 of 1 pairs without a product", "No product: product");
    }

    @Test
    void manyProductsAreBinned() throws IOException {
        assertThat(report(">s\n" + "AACCTTCAGA".repeat(400) + "\n", "--max-length=20"))
                .contains("799 products · tallest bar", "10 bp: 400 products", "20 bp: 399 products");
    }

    private String report(String fasta) throws IOException {
        return report(fasta, "--count");
    }

    private String report(String fasta, String option) throws IOException {
        Path page = folder.resolve("r.html");
        Run.of(fasta, "pcr", "-F", "AACC", "-R", "TCTG", option, "--report", page)
                .rows();
        assertThat(Files.readString(page)).doesNotContain("NaN", "Infinity");
        return FindReportTest.visibleText(page);
    }
}
