package io.github.seqtrawl.io.internal.fastx;

import static io.github.seqtrawl.io.internal.source.Reading.bytes;
import static io.github.seqtrawl.io.internal.source.Reading.letters;
import static io.github.seqtrawl.io.internal.source.Reading.wrap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.Strands;
import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.FileSearch;
import io.github.seqtrawl.io.internal.bytestream.NamedStream;
import io.github.seqtrawl.io.internal.bytestream.PeekStream;
import io.github.seqtrawl.io.internal.bytestream.SeekableFile;
import io.github.seqtrawl.io.internal.source.Reading;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SeekableReadingTest {
    private static ChunkReader reader(boolean isFastq, InputStream in) {
        return isFastq ? new FastqReader("x", in) : new FastaReader("x", in);
    }

    private static InputStream seekable(Path file) throws IOException {
        PeekStream in = PeekStream.of(NamedStream.open(file));
        in.has(1);
        InputStream seekable = in.seekableIfLeft(1);
        assertThat(seekable).isInstanceOf(SeekableFile.class);
        return seekable;
    }

    private static String outcome(ChunkReader reader, int blockBytes) throws IOException {
        try {
            return Reading.records(reader, blockBytes).toString();
        } catch (BadInputException refused) {
            return String.valueOf(refused.getMessage());
        }
    }

    /** Names, comments and qualities are rows of letters too, and lines may be longer than a block. */
    private static String text(Random random, boolean isFastq) {
        StringBuilder text = new StringBuilder();
        boolean wraps = random.nextInt(3) == 0;
        while (text.length() < 6000) {
            String name = letters(random, 1 + random.nextInt(1 << random.nextInt(11)));
            String bases = letters(random, 1 + random.nextInt(1 << random.nextInt(12)));
            int width = wraps ? 1 + random.nextInt(80) : bases.length();
            if (isFastq) {
                String qualities = wrap(bases.replace('C', '@').replace('G', '+'), width);
                text.append("@" + name + "\n" + wrap(bases, width) + "+" + (random.nextInt(9) == 0 ? name : "") + "\n");
                text.append(qualities);
            } else {
                text.append(random.nextInt(9) == 0 ? ";" + name + "\n  " : "");
                text.append(">" + name + "\n" + wrap(bases, width));
            }
        }
        if (random.nextInt(3) == 0) {
            text.setCharAt(random.nextInt(text.length()), "\1>\n ".charAt(random.nextInt(4)));
        }
        text.setLength(text.length() - random.nextInt(2));
        return text.toString().replace("\n", List.of("\n", "\r\n", "\r").get(random.nextInt(3)));
    }

    @Test
    void givesTheRecordsAndFaultsOfAStream(@TempDir Path folder) throws IOException {
        for (int seed = 0; seed < 1000; seed++) {
            Random random = new Random(seed);
            boolean isFastq = seed % 2 == 0;
            byte[] bytes = bytes(text(random, isFastq));
            Path file = Files.write(folder.resolve("x"), bytes);
            assertThat(outcome(reader(isFastq, seekable(file)), 1 + random.nextInt(8 << random.nextInt(9))))
                    .as("seed %d", seed)
                    .isEqualTo(outcome(reader(isFastq, new ByteArrayInputStream(bytes)), 1 << 16));
        }
    }

    @Test
    void refusesAHeaderOfLettersPastTheLimit(@TempDir Path folder) throws IOException {
        String name = "A".repeat(LineBlocks.MAX_HEADER_BYTES - 1);
        Path file = Files.writeString(folder.resolve("x"), ">a\nC\n>" + name + "\nG\n");
        assertThat(outcome(reader(false, seekable(file)), 1 << 20).endsWith("AA=G]"))
                .isTrue();
        Files.writeString(file, ">a\nC\n>A" + name + "\nG\n");
        assertThat(outcome(reader(false, seekable(file)), 1 << 20))
                .isEqualTo("x: line 3: " + LineBlocks.HEADER_TOO_LONG);
    }

    @ParameterizedTest
    @ValueSource(strings = {">a\nACGT\n", "@a\nACGT\n+\nIIII\n"})
    void readsBlocksInAnyOrderAndAfterClosingButNotFromAFileThatShrank(String record, @TempDir Path folder)
            throws IOException {
        Path file = Files.writeString(folder.resolve("x"), record.repeat(2000));
        List<Chunk> chunks = List.of(new Chunk(), new Chunk(), new Chunk());
        List<ChunkReader.Rest> rests = new ArrayList<>();
        try (ChunkReader reader = reader(record.startsWith("@"), seekable(file))) {
            for (Chunk chunk : chunks) {
                rests.add(Objects.requireNonNull(reader.read(chunk, 4000)));
            }
        }
        try (RandomAccessFile shrinking = new RandomAccessFile(file.toFile(), "rw")) {
            shrinking.setLength(9000);
        }
        for (int block = 2; block >= 0; block--) {
            rests.get(block).parse();
        }
        for (int block = 0; block < 2; block++) {
            rests.get(block).finish();
            assertThat(chunks.get(block).segments()).isGreaterThan(200);
        }
        assertThatThrownBy(rests.get(2)::finish)
                .hasMessageEndingWith("x: the file was cut short while it was being read");
    }

    /** It is long enough for one or two threads to go over to large chunks. */
    @Test
    void findsEveryHitOfALargeFileWithAnyThreads(@TempDir Path folder) throws IOException {
        String bases = letters(new Random(1), 5_000_000);
        Path file = Files.writeString(
                folder.resolve("x.fa"), (">a\n" + wrap(bases, 60) + ">b\n" + bases + "\n").repeat(11));
        List<Long> expected = new ArrayList<>();
        for (int copy = 0; copy < 22; copy++) {
            for (int at = bases.indexOf("GATCA"); at >= 0; at = bases.indexOf("GATCA", at + 1)) {
                expected.add((long) at);
            }
        }
        Searcher searcher =
                Searcher.dna().pattern("GATCA").strands(Strands.PLUS).build();
        for (int threads : new int[] {1, 2, 5}) {
            List<Long> starts = new ArrayList<>();
            FileSearch.of(searcher).threads(threads).forEach(file, hit -> starts.add(hit.start()));
            assertThat(starts).isEqualTo(expected);
        }
    }
}
