package io.github.seqtrawl.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.Searcher;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FileGrepTest {
    private static final FileGrep GREP =
            FileGrep.of(Searcher.dna().pattern("GATTA").build());

    private record Read(String text, boolean hasHit) {}

    @Test
    void agreesWithLookingAtEachRecord() throws IOException {
        for (int seed = 0; seed < 24; seed++) {
            Random random = new Random(seed);
            List<Read> reads = reads(random, random.nextInt(1500), "");
            boolean inverted = seed % 2 == 0;
            FileGrep grep = (inverted ? GREP.inverted() : GREP).threads(1 + seed % 3);
            List<Read> expected =
                    reads.stream().filter(read -> read.hasHit() != inverted).toList();

            ByteArrayOutputStream out = new ByteArrayOutputStream();
            assertThat(grep.write(List.of(input("in", joined(reads))), out)).isEqualTo(expected.size());
            assertThat(out.toByteArray())
                    .as("seed %d", seed)
                    .isEqualTo(joined(expected).getBytes(US_ASCII));
            assertThat(grep.count(List.of(input("in", joined(reads))))).isEqualTo(expected.size());
        }
    }

    @Test
    void matesStayTogether() throws IOException {
        for (int seed = 0; seed < 12; seed++) {
            Random random = new Random(seed);
            List<Read> firsts = reads(random, 900, "/1");
            List<Read> seconds = reads(random, 900, "/2");
            boolean inverted = seed % 2 == 0;
            boolean both = seed % 4 < 2;
            FileGrep grep = (both ? GREP.bothMates() : GREP).threads(1 + seed % 5);
            grep = inverted ? grep.inverted() : grep;
            List<Read> keptFirsts = new ArrayList<>();
            List<Read> keptSeconds = new ArrayList<>();
            for (int pair = 0; pair < firsts.size(); pair++) {
                int hits =
                        (firsts.get(pair).hasHit() ? 1 : 0) + (seconds.get(pair).hasHit() ? 1 : 0);
                if ((hits >= (both ? 2 : 1)) != inverted) {
                    keptFirsts.add(firsts.get(pair));
                    keptSeconds.add(seconds.get(pair));
                }
            }

            ByteArrayOutputStream firstOut = new ByteArrayOutputStream();
            ByteArrayOutputStream secondOut = new ByteArrayOutputStream();
            long pairs = grep.writePairs(input("1", joined(firsts)), input("2", joined(seconds)), firstOut, secondOut);
            assertThat(pairs).isPositive().isEqualTo(keptFirsts.size());
            assertThat(firstOut.toByteArray()).isEqualTo(joined(keptFirsts).getBytes(US_ASCII));
            assertThat(secondOut.toByteArray()).isEqualTo(joined(keptSeconds).getBytes(US_ASCII));
        }
    }

    /** Makes FASTA or FASTQ with any wrapping and line end, and with some records that are longer than a chunk. */
    private static List<Read> reads(Random random, int count, String mate) {
        boolean fastq = random.nextBoolean();
        String lineEnd = random.nextInt(3) == 0 ? "\r\n" : "\n";
        int width = random.nextBoolean() ? 1 << 20 : 20 + random.nextInt(60);
        List<Read> reads = new ArrayList<>();
        for (int number = 0; number < count; number++) {
            StringBuilder letters = new StringBuilder(random.nextInt(300) == 0 ? "C".repeat(70_000) : "");
            for (int left = 1 + random.nextInt(300); left > 0; left--) {
                letters.append("ACGTacgt".charAt(random.nextInt(8)));
            }
            String sequence = (random.nextBoolean() ? letters : letters.reverse()).toString();
            String text =
                    (fastq ? "@r" : ">r") + number + mate + " a note" + lineEnd + wrapped(sequence, width, lineEnd)
                            + (fastq ? "+" + lineEnd + wrapped("I".repeat(sequence.length()), width, lineEnd) : "");
            String upper = sequence.toUpperCase(Locale.ROOT);
            reads.add(new Read(text, upper.contains("GATTA") || upper.contains("TAATC")));
        }
        return reads;
    }

    private static String wrapped(String line, int width, String lineEnd) {
        StringBuilder lines = new StringBuilder();
        for (int from = 0; from < line.length(); from += width) {
            lines.append(line, from, Math.min(line.length(), from + width)).append(lineEnd);
        }
        return lines.toString();
    }

    private static String joined(List<Read> reads) {
        return String.join("", reads.stream().map(Read::text).toList());
    }

    private static SequenceInput input(String name, String text) {
        return SequenceInput.of(name, new ByteArrayInputStream(text.getBytes(US_ASCII)));
    }

    @Test
    void recordsTooLongForMemoryAreKeptOrDroppedWhole() throws IOException {
        String late = ">late\n" + "ACCCCCCGCC\n".repeat(700_000) + "GATTA\n";
        String none = ">none\n" + "CCCCCTCCCCC\n".repeat(700_000);
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GREP.write(List.of(input("in", none + late + ">short\nGATTA\n")), out);
        assertThat(out.toString(US_ASCII).equals(late + ">short\nGATTA\n")).isTrue();
    }

    @Test
    void aLineEndIsAddedOnlyBetweenInputs() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        GREP.write(List.of(input("a", ">a\nGATTA"), input("empty", ""), input("b", "\n>b\nTAATC")), out);
        assertThat(out.toString(US_ASCII)).isEqualTo(">a\nGATTA\n>b\nTAATC");
    }

    @Test
    void aRegionIsNoRecord() {
        SequenceInput part = input("a", ">a\nGATTA\n").within(List.of(new Region("a", 0, 3)));
        assertThatThrownBy(() -> GREP.count(List.of(part))).hasMessageContaining("regions");
    }

    @Test
    void matesMayDifferOnlyInTheirNumber() throws IOException {
        SequenceInput firsts = input("1.fa", ">a 1:N\nA\n>b/1\nA\n>c.7.1\nGATTA\n>d_1\nA\n");
        SequenceInput seconds = input("2.fa", ">a 2:N\nA\n>b/3\nA\n>c.7.2\nA\n>d_2\nA\n");
        assertThat(GREP.countPairs(firsts, seconds)).isEqualTo(1);
        assertOutOfStep(">a\nA\n>r1\nA\n", ">a\nA\n>r2\nA\n", "2.fa: .*record 2 is 'r2', but 'r1' in 1.fa");
        assertOutOfStep(">a/1\nA\n", ">b/2\nA\n", "2.fa: .*record 1 .*");
        assertOutOfStep(">a\nA\n>b\nA\n", ">a\nA\n", "2.fa: .*no mate for record 2 of 1.fa, 'b'");
        assertOutOfStep("", ">a\nA\n", "1.fa: .*no mate for record 1 of 2.fa, 'a'");
    }

    private static void assertOutOfStep(String firsts, String seconds, String message) {
        assertThatThrownBy(() -> GREP.countPairs(input("1.fa", firsts), input("2.fa", seconds)))
                .isInstanceOf(BadInputException.class)
                .hasMessageMatching(message);
    }
}
