package io.github.seqtrawl.cli.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FindTest {
    private static final String TWO_STRANDS = ">s first record\nCCGATTACAggtgtaatc\n";
    private static final String LONG_DNA = ">s\n" + "ACGT".repeat(10) + "\n";

    @TempDir
    Path folder;

    @Test
    void ecoRiSitesOfLambda() {
        assertThat(Run.of("", "find", "-P", "-p", "GAATTC", "../examples/data/lambda.fa").rows().stream()
                        .skip(1)
                        .map(row -> row.split(" ", -1)[4]))
                .containsExactly("21226", "26104", "31747", "39168", "44972");
    }

    @Test
    void theTableIsOneBasedAndBedZeroBased() {
        assertThat(Run.of(TWO_STRANDS, "find", "-p", "gattaca").rows())
                .containsExactly(
                        "seqID patternName pattern strand start end matched distance",
                        "s gattaca gattaca + 3 9 GATTACA 0",
                        "s gattaca gattaca - 12 18 GATTACA 0");
        assertThat(Run.of(TWO_STRANDS, "find", "-p", "p=GATTACA", "--bed", "--strand", "minus")
                        .rows())
                .containsExactly("s 11 18 p 0 -");
    }

    @Test
    void usersTextStaysTextInGff3AndJson() {
        String fasta = ">a\"b;c%é\nGATTACA\n";
        String pattern = "x=1;\"y\",\\\t=GATTACA";
        assertThat(Run.of(fasta, "find", "-p", pattern, "--format", "gff3").rows())
                .containsExactly(
                        "##gff-version 3",
                        "a%22b%3Bc%25%C3%A9 seqtrawl nucleotide_motif 1 7 0 + . "
                                + "Name=x%3D1%3B\"y\"%2C\\%09;pattern=GATTACA;matched=GATTACA;distance=0");
        assertThat(Run.of(fasta, "find", "-p", pattern, "--format", "jsonl", "-H")
                        .rows())
                .containsExactly("{\"seqID\":\"a\\\"b;c%é\",\"patternName\":\"x=1;\\\"y\\\",\\\\\\u0009\","
                        + "\"pattern\":\"GATTACA\",\"strand\":\"+\",\"start\":1,\"end\":7,\"matched\":\"GATTACA\","
                        + "\"distance\":0,\"file\":\"standard input\"}");
    }

    @Test
    void countsIncludeZerosAndSplitByDistance() {
        assertThat(Run.of(
                                ">s\nGATTACACCGATTAGACCGTTTACA\n",
                                "find",
                                "-m1",
                                "--count",
                                "--by-distance",
                                "-p",
                                "a=GATTACA",
                                "-p",
                                "b=GGGGGG")
                        .rows())
                .containsExactly("patternName count distance0 distance1", "a 3 1 2", "b 0 0 0");
    }

    @Test
    void patternsAndFilesKeepTheOrderOfTheCommandLine() throws IOException {
        Path patterns = Files.writeString(folder.resolve("p.fa"), ">second\nGATT\n");
        Path one = Files.writeString(folder.resolve("one.fa"), ">x\nGATT\n");
        assertThat(Run.of(
                                ">y\nGATT\n",
                                "find",
                                "-p",
                                "first=GATT",
                                "-f",
                                patterns,
                                "--pattern=third=GATT",
                                "--bed",
                                "-H",
                                one,
                                "-")
                        .rows())
                .containsExactly(
                        "x 0 4 first 0 + " + one,
                        "x 0 4 second 0 + " + one,
                        "x 0 4 third 0 + " + one,
                        "y 0 4 first 0 + standard input",
                        "y 0 4 second 0 + standard input",
                        "y 0 4 third 0 + standard input");
    }

    @Test
    void theAlphabetComesFromTheSequencesThenFromThePattern() {
        assertThat(Run.of(">s\nMKWVLLACGTEEF\n", "find", "--bed", "-p", "ACGT").rows())
                .containsExactly("s 6 10 ACGT 0 .");
        assertThat(Run.of(">s\nMKDV\n", "find", "--bed", "-p", "KDX").rows()).containsExactly("s 1 4 KDX 0 .");
        assertThat(Run.of(LONG_DNA, "find", "-p", "ACGE").error(2)).contains("'E'", "DNA");
        assertThat(Run.of(LONG_DNA, "find", "--alphabet", "protein", "--count", "-p", "ACGX")
                        .rows())
                .contains("ACGX 10");
    }

    @Test
    void aProteinFileAmongGenomesIsRefused() throws IOException {
        Path protein = Files.writeString(folder.resolve("protein.fa"), ">p\nMKWVLLACGTEEF\n");
        assertThat(Run.of(LONG_DNA, "find", "-p", "ACGT", "-", protein).error(1))
                .contains("protein.fa", "holds protein");
    }

    @Test
    void explainGoesToStandardError() {
        Run run = Run.of(TWO_STRANDS, "find", "-p", "GATTACA", "--bed", "--explain", "--algorithm", "seed-filter");
        assertThat(run.err()).startsWith("seed-filter for 2 strings of 7 letters");
        assertThat(run.out().lines()).hasSize(2);
    }

    @Test
    void badUsageIsNamed() {
        assertThat(Run.of(LONG_DNA, "find").error(2)).contains("no pattern");
        assertThat(Run.of(LONG_DNA).error(2)).contains("a command is needed");
        assertThat(Run.of(LONG_DNA, "fnd").error(2)).contains("Did you mean find");
        assertThat(Run.of(LONG_DNA, "find", "-p", "A", "-j", "0").error(2))
                .contains("--threads takes a whole number from 1");
        assertThat(Run.of(LONG_DNA, "find", "-p", "A", "--strand", "up").error(2))
                .contains("both, plus, minus");
        assertThat(Run.of(LONG_DNA, "find", "-p", "AA", "-m1", "-e1").error(2)).contains("exclude");
        assertThat(Run.of(LONG_DNA, "find", "-p", "A", "--by-distance").error(2))
                .contains("needs --count");
    }
}
