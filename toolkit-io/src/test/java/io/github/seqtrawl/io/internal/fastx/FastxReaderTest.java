package io.github.seqtrawl.io.internal.fastx;

import static io.github.seqtrawl.io.internal.source.Reading.bytes;
import static io.github.seqtrawl.io.internal.source.Reading.input;
import static io.github.seqtrawl.io.internal.source.Reading.letters;
import static io.github.seqtrawl.io.internal.source.Reading.records;
import static io.github.seqtrawl.io.internal.source.Reading.wrap;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.junit.jupiter.params.provider.Arguments.arguments;

import htsjdk.samtools.fastq.FastqRecord;
import htsjdk.samtools.reference.FastaSequenceFile;
import htsjdk.samtools.reference.ReferenceSequence;
import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.SequenceInput;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.StringReader;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class FastxReaderTest {
    private static final String MARK = "\u00ef\u00bb\u00bf";
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");

    static Stream<Arguments> files() {
        return Stream.of(
                arguments("", ""),
                arguments("\n \n", ""),
                arguments(">a one\nGAT\nTACA\n>b\n>c\nac-gt*", "a=GATTACA b= c=ac-gt*"),
                arguments("\n; old\n# note\n>a\n 1 gat tac\n\n;x\n 7 a \t\n  > b >c\nA\n", "a=gattaca b=A"),
                arguments(MARK + ">a\nAC\n" + MARK + ">b\nGT\n\u001a", "a=AC b=GT"),
                arguments(">caf\u00e9 \u00ff\nAC\u00c2\u00a0GT\u00a0A\n", "caf\u00e9=ACGTA"),
                arguments("@a x\nACGT\n+\n@+II\n@b\nGG\n+b\n+@", "a=ACGT b=GG"),
                arguments("@a\n\n+\n\n@b\nCCGAT\nTACA\n+\nIIIII\n@III\n\n", "a= b=CCGATTACA"),
                arguments("@a\nACGTAC\n+\n@I\nAC\n+I\n@b\nA\n+\nI\n", "a=ACGTAC b=A"),
                arguments("@a\nACGTACG\n+\n@I\nAC\n+\nII\n@b\nA\n+\nI\n", "a=ACGTACG b=A"),
                arguments("@HD\tx\nAC \n+\nII \n" + MARK + "@b\nA\n+\nI\n", "HD=AC b=A"));
    }

    @ParameterizedTest
    @MethodSource("files")
    void readsTheSameForAnyLineEndAndBlockSize(String file, String expected) throws IOException {
        for (String lineEnd : LINE_ENDS) {
            byte[] bytes = bytes(file.replace("\n", lineEnd));
            for (int block = 1; block <= bytes.length + 1; block++) {
                assertThat(String.join(" ", records(input(bytes), block)))
                        .as("blocks of %d", block)
                        .isEqualTo(expected);
            }
        }
    }

    static Stream<Arguments> brokenFiles() {
        return Stream.of(
                arguments(">a\nGATT>b\nACA\n", "line 2: '>' inside a sequence line"),
                arguments(">a\nAC\n\nAC?T\n", "line 4: '?' is not"),
                arguments(">a\nAC\u00c2GT\n", "line 2: character 0xC2"),
                arguments(">a\nAC\n\0\0\0", "line 3: character 0x00"),
                arguments(">a\nAC\n@b\nAC\n+\nII\n", "line 3: '@'"),
                arguments("; x\nACGT\n>a\nAC\n", "line 2: not FASTA"),
                arguments("ACGT\n", "line 1: the format is not FASTA"),
                arguments("@a\nAC\n+\nII\n@b\nACGT\n+\nIII\n@c\nA\n+\nI\n", "line 8: the read has 4 letters but 3"),
                arguments("@a\nAC\n+\nIII\n", "line 4: the read has 2 letters but 3"),
                arguments("@a\nAC\n+\nIIIIIII", "line 4: the read has 2 letters but 7"),
                arguments("@a\nAC\n+b\nII\n", "line 3: the '+' line names another read"),
                arguments("@a\nAC\n+\nII\nb\nAC\n+\nII\n", "line 5: a FASTQ record must start with '@'"),
                arguments("@a\nA C\n+\nIII\n", "line 2: a blank is not a sequence letter"),
                arguments("@a\nAC\n+\nII\n@b\nAC", "line 6: the file ends inside"),
                arguments("@a\nAC\n+\nI", "line 4: the file ends after 1 quality"));
    }

    @ParameterizedTest
    @MethodSource("brokenFiles")
    void namesTheSameFaultForAnyLineEndAndBlockSize(String file, String message) {
        for (String lineEnd : LINE_ENDS) {
            byte[] bytes = bytes(file.replace("\n", lineEnd));
            for (int block = 1; block <= bytes.length + 1; block++) {
                int size = block;
                assertThatThrownBy(() -> records(input(bytes), size), "blocks of %d", block)
                        .isInstanceOf(BadInputException.class)
                        .hasMessageStartingWith("x: " + message);
            }
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void decodesUnicodeWithAndWithoutAMark(String charset) throws IOException {
        for (String mark : List.of("", "\ufeff")) {
            byte[] file =
                    (mark + ">a " + "\ud83e\uddec".repeat(20_000) + "\r\nGATTACA").getBytes(Charset.forName(charset));
            assertThat(records(file)).containsExactly("a=GATTACA");
        }
    }

    @Test
    void takesLongHeadersUpToTheLimit() throws IOException {
        String title = "a " + "x".repeat(LineBlocks.MAX_HEADER_BYTES - 3);
        assertThat(records(bytes(">" + title + "\nAC\n"))).containsExactly("a=AC");
        assertThatThrownBy(() -> records(bytes(">" + title + "x\nAC\n"))).hasMessageContaining("line 1: a header");
        assertThatThrownBy(() -> records(bytes("@" + title + title + "\nAC\n"))).hasMessageContaining("8 MiB");
    }

    @Test
    void readsFastaAsHtsjdkDoes(@TempDir Path folder) throws IOException {
        for (int seed = 0; seed < 40; seed++) {
            Random random = new Random(seed);
            StringBuilder text = new StringBuilder();
            for (int record = 0; record < 10; record++) {
                text.append(">r" + record + (random.nextBoolean() ? " about it\n" : "\n"));
                text.append(wrap(letters(random, 1 + random.nextInt(300)) + "nRy", 1 + random.nextInt(100)));
            }
            Path file =
                    Files.writeString(folder.resolve("x.fa"), text.toString().replace("\n", LINE_ENDS.get(seed % 2)));
            List<String> expected = new ArrayList<>();
            try (FastaSequenceFile peer = new FastaSequenceFile(file, true)) {
                for (ReferenceSequence each = peer.nextSequence(); each != null; each = peer.nextSequence()) {
                    expected.add(each.getName() + "=" + each.getBaseString());
                }
            }
            assertThat(records(SequenceInput.of(file), 1 + random.nextInt(500)))
                    .hasSize(10)
                    .isEqualTo(expected);
        }
    }

    @Test
    void readsFastqAsHtsjdkDoesAndAlsoWhenWrapped() throws IOException {
        for (int seed = 0; seed < 100; seed++) {
            Random random = new Random(seed);
            StringBuilder plain = new StringBuilder();
            StringBuilder wrapped = new StringBuilder();
            for (int read = 0; read < 20; read++) {
                String bases = letters(random, 1 + random.nextInt(40));
                String qualities =
                        letters(random, bases.length()).replace('C', '@').replace('G', '+');
                int width = 1 + random.nextInt(10);
                plain.append("@r" + read + "\n" + bases + "\n+\n" + qualities + "\n");
                wrapped.append("@r" + read + "\n" + wrap(bases, width) + "+\n" + wrap(qualities, width));
            }
            List<String> expected = new ArrayList<>();
            try (var peer =
                    new htsjdk.samtools.fastq.FastqReader(new BufferedReader(new StringReader(plain.toString())))) {
                for (FastqRecord read : peer) {
                    expected.add(read.getReadName() + "=" + read.getReadString());
                }
            }
            int block = 1 + random.nextInt(300);
            assertThat(records(input(bytes(plain.toString())), block))
                    .hasSize(20)
                    .isEqualTo(expected);
            assertThat(records(input(bytes(wrapped.toString())), block)).isEqualTo(expected);
        }
    }
}
