package io.github.seqtrawl.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.cli.internal.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The commands index, find --index, mems, repeats and unique. */
class IndexCommandsTest {
    private static final String MATCH_HEADER = "refID refStart refEnd queryID queryStart queryEnd strand length";

    @TempDir
    Path folder;

    private Path genome;
    private Path index;

    @BeforeEach
    void buildIndex() throws IOException {
        genome =
                Files.writeString(folder.resolve("g.fa"), ">r one\nAAGATTACAGGCAANNgattacaCC\n>s\nUGUAAUCAGCAGCAGCT\n");
        index = folder.resolve("g.idx");
        assertThat(Run.of("", "index", "build", genome, "-o", index).rows()).isEmpty();
    }

    private static Run run(String input, String words, Object... more) {
        return Run.of(
                input,
                Stream.concat(Arrays.stream(words.split(" ")), Arrays.stream(more))
                        .toArray());
    }

    @ParameterizedTest
    @ValueSource(strings = {"-H", "-m 2 --format gff3", "-e 1 --format jsonl", "--count", "--skip-masked", "-c -m 3"})
    void findPrintsWhatAScanPrints(String options) {
        String find = "find -p GATTACA -p AANNG " + options;
        List<String> scanned = run("", find, genome).rows();
        assertThat(scanned).hasSizeGreaterThan(2);
        assertThat(run("", find, "--index", index).rows()).isEqualTo(scanned);
    }

    @ParameterizedTest
    @CsvSource({
        "--algorithm myers, --algorithm",
        "--regex, --regex",
        "--prosite, --prosite",
        "--translate, --translate",
        "--region r:1-5, --region",
        "--alphabet protein, --alphabet",
        "other.fa, sequence files"
    })
    void findRefusesByNameWhatAnIndexCannotServe(String options, String named) {
        assertThat(run("", "find -p ACG " + options, "--index", index).error(2)).contains(named);
    }

    @Test
    void infoAndVerifyDescribeAnIndex() throws IOException {
        assertThat(Run.of("", "index", "info", index).rows())
                .containsExactly(
                        "format 1",
                        "type suffix-array",
                        "alphabet dna",
                        "sequences 2",
                        "letters 42",
                        "bytes " + Files.size(index),
                        "input " + genome);
        assertThat(Run.of("", "index", "verify", index).rows()).containsExactly(index + ": OK");
    }

    @Test
    void aSearchThatMeetsDamageNamesTheIndex() throws IOException {
        byte[] bytes = Files.readAllBytes(index);
        Arrays.fill(bytes, bytes.length - 128, bytes.length - 124, (byte) 0x70);
        Arrays.fill(bytes, bytes.length - 124, bytes.length - 64, (byte) 0x7F);
        Files.write(index, bytes);
        assertThat(run("", "find -p AAG --index", index).error(1)).contains("g.idx", "damaged");
        assertThat(Run.of("", "index", "verify", index).error(1)).contains("g.idx", "damaged");
    }

    @Test
    void buildNeedsAFileThatIsNotItsInput() {
        assertThat(run("", "index build", genome).error(2)).contains("--output");
        assertThat(run("", "index build", genome, "-o", genome).error(2)).contains("g.fa");
        assertThat(run("", "index build", genome, "-o", folder).error(1)).contains(folder.toString());
    }

    @Test
    void memsIsTheSameFromAnyReference() {
        String query = ">q\nCGCCTGTAATCCCC\n";
        List<String> expected = List.of(MATCH_HEADER, "r 3 12 q 2 11 - 10", "r 17 23 q 5 11 - 7", "s 1 7 q 5 11 + 7");
        assertThat(run(query, "mems --min-length 7", genome).rows()).isEqualTo(expected);
        assertThat(run(query, "mems --min-length 7 --type automaton", genome, "-")
                        .rows())
                .isEqualTo(expected);
        assertThat(run(query, "mems --min-length 7 --index", index).rows()).isEqualTo(expected);
        assertThat(run(query, "mems --min-length 7", index).rows()).isEqualTo(expected);
        assertThat(run(query, "mems --longest", genome).rows()).containsExactly(MATCH_HEADER, expected.get(1));
        assertThat(run(query, "mems --unique --min-length 7", genome).rows())
                .containsExactly(MATCH_HEADER, expected.get(1), expected.get(3));
    }

    @Test
    void memsStreamsAQueryOfSeveralBatches() {
        String filler = ">n\n" + "N".repeat(3_000_000) + "\n";
        String query = filler + ">a\nGATTACAGG\n" + filler + filler + ">b\nTTACAGGCA\n" + filler;
        assertThat(run(query, "mems --min-length 9 --index", index).rows())
                .containsExactly(MATCH_HEADER, "r 3 11 a 1 9 + 9", "r 5 13 b 1 9 + 9");
    }

    @Test
    void memsRefusesWhatItCannotCompare() {
        assertThat(run("", "mems").error(2)).contains("reference");
        assertThat(run("", "mems - -").error(2)).contains("standard input");
        assertThat(run(">p\nMKWVLLFEEF\n", "mems", genome).error(1)).contains("protein");
    }

    @Test
    void repeatsOfEachKind() {
        assertThat(run("", "repeats --min-copies 3 --bed --index", index).rows())
                .containsExactly("r 2 9 repeat1 0 +", "r 16 23 repeat1 0 +", "s 0 7 repeat1 0 -");
        assertThat(run("", "repeats --kind maximal --min-length 7 -P", genome).rows())
                .containsExactly(
                        "seqID name strand start end length copies",
                        "r repeat1 + 3 9 7 2",
                        "r repeat1 + 17 23 7 2",
                        "s repeat2 + 7 13 7 2",
                        "s repeat2 + 10 16 7 2");
        assertThat(run("", "repeats --kind tandem --min-length 6", genome).rows())
                .containsExactly(
                        "seqID name strand start end length period copies unit", "s tandem1 + 7 16 10 3 3.333 CAG");
        assertThat(run(">h\nCGATTACAGGGTGTAATCC\n", "repeats --kind inverted --min-length 7 --max-gap 3")
                        .rows())
                .containsExactly(
                        "seqID name strand start end length gap", "h inverted1 + 2 8 7 3", "h inverted1 - 12 18 7 3");
        assertThat(run("", "repeats --max-gap 3", genome).error(2)).contains("--max-gap", "longest");
    }

    @Test
    void uniqueKeepsWhatOthersLack() throws IOException {
        Path relative = Files.writeString(folder.resolve("relative.fa"), ">r\nTTGTT\n");
        assertThat(run(">s\nAACAACCA\n", "unique --bed").rows())
                .containsExactly("s 1 4 marker1 0 +", "s 2 5 marker2 0 +", "s 5 7 marker3 0 +");
        assertThat(run(">s\nAACAACCA\n", "unique --absent-from", relative).rows())
                .containsExactly("seqID name strand start end length sequence", "s marker1 + 6 7 2 CC");
        assertThat(run(">s\nAACAACCA\n", "unique --bed --absent-from", index).rows())
                .isEmpty();
    }
}
