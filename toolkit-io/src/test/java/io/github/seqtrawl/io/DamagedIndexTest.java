package io.github.seqtrawl.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.index.GenomeIndex;
import io.github.seqtrawl.index.Markers;
import io.github.seqtrawl.index.MaximalMatches;
import io.github.seqtrawl.index.Repeats;
import io.github.seqtrawl.index.SequenceSet;
import io.github.seqtrawl.io.internal.index.StoredIndex;
import io.github.seqtrawl.io.internal.source.Reading;
import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.Random;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class DamagedIndexTest {
    private static final Searcher.Builder SITE = Searcher.dna().pattern("GATTACAG");

    @TempDir
    Path folder;

    private final String letters = Reading.letters(new Random(3), 300_000);
    private Path file;

    @BeforeEach
    void build() throws IOException {
        file = folder.resolve("genome.idx");
        IndexFile.builder().build(List.of(Reading.input(Reading.bytes(">s\n" + letters + "\n"))), file);
    }

    private void change(long at) throws IOException {
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
            bytes.seek(at);
            int old = bytes.read();
            bytes.seek(at);
            bytes.write(old ^ 2);
        }
    }

    private GenomeIndex openAsIfLarge() throws IOException {
        return StoredIndex.map(file, 0);
    }

    @ParameterizedTest
    @ValueSource(ints = {1000, 500_000})
    void aSmallIndexIsVerifiedOnOpening(int at) throws IOException {
        change(at);
        assertThatThrownBy(() -> IndexFile.open(file)).hasMessageStartingWith(file + ": the index is damaged");
    }

    @Test
    void aLargeIndexIsVerifiedByWorkThatReadsItAll() throws IOException {
        change(1000);
        GenomeIndex index = openAsIfLarge();
        Searcher circular = Searcher.dna().pattern("GATTACAG").circular().build();
        SequenceSet query = SequenceSet.builder(Alphabet.DNA).add("q", letters).build();
        List<ThrowingCallable> readers = List.of(
                () -> IndexSearch.of(circular).count(index),
                () -> Repeats.in(index.sequences()).longest(),
                () -> Repeats.in(index.sequences()).forEachTandem(5, run -> {}),
                () -> Markers.in(index.sequences()).find(),
                () -> Markers.in(query).absentFrom(index).find(),
                () -> MaximalMatches.against(index).find(query));
        for (ThrowingCallable reader : readers) {
            assertThatThrownBy(reader).hasMessageStartingWith(file + ": the index is damaged");
        }
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void anIndexThatShrinksIsNamed() throws IOException {
        GenomeIndex index = IndexFile.open(file);
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
            bytes.setLength(bytes.length() - 1);
        }
        assertThatThrownBy(() -> IndexSearch.of(SITE.build()).count(index))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith(file + ": the index was cut short");
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void touchingOrReplacingTheFileDoesNoHarm() throws IOException {
        GenomeIndex index = openAsIfLarge();
        IndexSearch search = IndexSearch.of(SITE.build());
        long[] counts = search.count(index);
        Files.setLastModifiedTime(file, FileTime.fromMillis(0));
        assertThat(search.count(index)).isEqualTo(counts);
        IndexFile.builder().build(List.of(Reading.input(Reading.bytes(">s\nACGT\n"))), file);
        assertThat(search.count(index)).isEqualTo(counts);
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void aScanReadsTheTextThatWasOpenedWhateverHasItsNameNow() throws IOException {
        Searcher circular = Searcher.dna().pattern("GATTAC").circular().build();
        String expected = circular.find("s", letters).toString();
        GenomeIndex index = openAsIfLarge();
        assertThat(index.find(circular)).isNotEmpty().hasToString(expected);
        String others = Reading.letters(new Random(4), letters.length());
        IndexFile.builder().build(List.of(Reading.input(Reading.bytes(">s\n" + others + "\n"))), file);
        assertThat(index.find(circular)).hasToString(expected);
        Files.delete(file);
        assertThat(index.find(circular)).hasToString(expected);
    }
}
