package io.github.seqtrawl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Hit;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.index.GenomeIndex;
import io.github.seqtrawl.index.IndexType;
import io.github.seqtrawl.index.LongestMatch;
import io.github.seqtrawl.index.MaximalMatch;
import io.github.seqtrawl.index.MaximalMatches;
import io.github.seqtrawl.index.Repeats;
import io.github.seqtrawl.index.Span;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class IndexFileTest {
    @TempDir
    Path folder;

    /** The files under index-version-1 stand for those that users keep. They are never made again. */
    private Path fixture(String name) throws IOException {
        try (InputStream in = IndexFileTest.class.getResourceAsStream("index-version-1/" + name)) {
            return Files.write(folder.resolve(name), in.readAllBytes());
        }
    }

    private Path fixture(String alphabet, IndexType type) throws IOException {
        return fixture(alphabet + "." + type.name().toLowerCase(Locale.ROOT).replace('_', '-'));
    }

    @ParameterizedTest
    @EnumSource
    void readsVersion1OfDna(IndexType type) throws IOException {
        Path file = fixture("dna", type);
        IndexFile.verify(file);
        GenomeIndex index = IndexFile.open(file);

        assertThat(index.type()).isEqualTo(type);
        assertThat(index.sequences().span(1)).isEqualTo(new Span(1, "empty", 0, 0));
        assertThat(index.locate("GATTACA"))
                .containsExactly(
                        new Span(0, "first", 2, 9),
                        new Span(0, "first", 27, 34),
                        new Span(0, "first", 61, 68),
                        new Span(2, "rna", 2, 9));
        assertThat(index.longestMatch("TTTTGACCGATTT")).isEqualTo(new LongestMatch(2, 10));
        assertThat(Repeats.in(index.sequences()).plusOnly().longest().get(0).length())
                .isEqualTo(12);
        assertThat(index.find(Searcher.dna().pattern("ACARY").build()))
                .extracting(Hit::source, Hit::matched)
                .contains(tuple("dna.fa", "ACARY"));
        assertThat(MaximalMatches.against(index).longest().find(SequenceFiles.read(fixture("dna.fa"))))
                .extracting(MaximalMatch::reference)
                .containsExactly(new Span(0, "first", 43, 75));
    }

    @ParameterizedTest
    @EnumSource
    void readsVersion1OfProtein(IndexType type) throws IOException {
        GenomeIndex index = IndexFile.open(fixture("protein", type));
        assertThat(index.alphabet()).isEqualTo(Alphabet.PROTEIN);
        assertThat(index.locate("MKWV"))
                .containsExactly(new Span(0, "p1", 0, 4), new Span(0, "p1", 18, 22), new Span(1, "p2", 0, 4));
        assertThat(index.count("VUOL")).isEqualTo(1);
    }

    @ParameterizedTest
    @EnumSource
    void searchesLikeAScanOfTheFiles(IndexType type) throws IOException {
        Random random = new Random(1);
        List<SequenceInput> inputs = new ArrayList<>();
        for (int records : new int[] {2, 0, 900}) {
            Path file = folder.resolve(records + ".fa");
            inputs.add(SequenceInput.of(Files.writeString(file, fasta(random, records, 300_000))));
        }
        Path file = folder.resolve("x.idx");
        IndexFile.builder().type(type).threads(1).build(inputs, file);
        byte[] onOneThread = Files.readAllBytes(file);
        IndexFile.builder().type(type).threads(3).build(inputs, file);
        assertThat(Arrays.mismatch(Files.readAllBytes(file), onOneThread)).isEqualTo(-1);
        GenomeIndex index = IndexFile.open(file);

        for (Searcher.Builder query : List.of(
                Searcher.dna().pattern("GATTAC").pattern("ACNNGTR"),
                Searcher.dna().pattern("GATTACAGG").mismatches(2),
                Searcher.dna().pattern("GATTACAGGC").edits(2),
                Searcher.dna().pattern("GATTA").circular())) {
            Searcher searcher = query.build();
            List<Hit> scanned = new ArrayList<>();
            FileSearch.of(searcher).forEach(inputs, scanned::add);
            List<Hit> lookedUp = new ArrayList<>();
            IndexSearch.of(searcher).threads(3).forEach(index, lookedUp::add);
            assertThat(lookedUp).hasSizeGreaterThan(100).isEqualTo(scanned);
            assertThat(IndexSearch.of(searcher).count(index))
                    .isEqualTo(FileSearch.of(searcher).count(inputs));

            ByteArrayOutputStream fromScan = new ByteArrayOutputStream();
            FileSearch.of(searcher).write(inputs, HitFormat.JSONL, fromScan);
            ByteArrayOutputStream fromIndex = new ByteArrayOutputStream();
            IndexSearch.of(searcher).write(index, HitFormat.JSONL, fromIndex);
            assertThat(Arrays.mismatch(fromIndex.toByteArray(), fromScan.toByteArray()))
                    .isEqualTo(-1);
        }
    }

    private static String fasta(Random random, int records, int letters) {
        StringBuilder fasta = new StringBuilder();
        for (int record = 0; record < records; record++) {
            fasta.append(">r").append(record).append(" text\n");
            for (int letter = 0; letter < letters / records; letter++) {
                fasta.append(random.nextInt(200) == 0 ? 'N' : "ACGTacgt".charAt(random.nextInt(8)));
            }
            fasta.append('\n');
        }
        return fasta.toString();
    }

    @ParameterizedTest
    @EnumSource
    void verifyFindsAFlippedBitInAnyByte(IndexType type) throws IOException {
        byte[] sound = Files.readAllBytes(fixture("dna", type));
        Path file = folder.resolve("damaged.idx");
        try (RandomAccessFile bytes =
                new RandomAccessFile(Files.write(file, sound).toFile(), "rw")) {
            for (int at = 0; at < sound.length; at++) {
                bytes.seek(at);
                bytes.write(sound[at] ^ (1 << (at % 8)));
                assertThatThrownBy(() -> IndexFile.verify(file), "byte %d", at).isInstanceOf(BadInputException.class);
                bytes.seek(at);
                bytes.write(sound[at]);
            }
        }
        IndexFile.verify(file);
    }

    @Test
    void refusesACutLongerNewerOrForeignFileOnOpening() throws IOException {
        byte[] sound = Files.readAllBytes(fixture("dna", IndexType.SUFFIX_ARRAY));
        assertRefused(Arrays.copyOf(sound, sound.length - 1), "cut short");
        assertRefused(Arrays.copyOf(sound, 100), "cut short");
        assertRefused(Arrays.copyOf(sound, sound.length + 1), "data after its end");
        assertRefused(new byte[0], "not a seqtrawl index");
        assertRefused(Files.readAllBytes(fixture("dna.fa")), "not a seqtrawl index");
        sound[8] = 2;
        assertRefused(sound, "format version 2");
    }

    private void assertRefused(byte[] content, String cause) throws IOException {
        Path file = Files.write(folder.resolve("bad.idx"), content);
        assertThatThrownBy(() -> IndexFile.open(file))
                .isInstanceOf(BadInputException.class)
                .hasMessageContainingAll("bad.idx", cause);
    }

    @Test
    void aFailedBuildLeavesTheOldFileAndNothingElse() throws IOException {
        Path broken = Files.writeString(folder.resolve("broken.fa"), ">a\nACGT\n>b\nAC?T\n");
        Path file = Files.writeString(folder.resolve("x.idx"), "old");
        assertThatThrownBy(() -> IndexFile.builder().build(broken, file)).hasMessageContaining("broken.fa: line 4");
        assertThatThrownBy(() -> IndexFile.builder().build(broken, broken)).hasMessageContaining("would replace");
        assertThat(file).hasContent("old");
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("broken.fa", "x.idx");
    }

    @ParameterizedTest
    @EnumSource
    void progressRisesToOne(IndexType type) throws IOException {
        List<Double> reports = new ArrayList<>();
        Path input = Files.writeString(folder.resolve("in.fa"), fasta(new Random(2), 1, 100_000));
        IndexFile.builder().type(type).progress(reports::add).build(input, folder.resolve("x.idx"));
        assertThat(reports).hasSizeGreaterThan(2).isSorted().endsWith(1.0);
    }
}
