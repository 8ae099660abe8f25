package io.github.seqtrawl.io.internal.fastx;

import static io.github.seqtrawl.io.internal.source.Reading.bytes;
import static io.github.seqtrawl.io.internal.source.Reading.input;
import static io.github.seqtrawl.io.internal.source.Reading.letters;
import static io.github.seqtrawl.io.internal.source.Reading.records;
import static io.github.seqtrawl.io.internal.source.Reading.wrap;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.io.BadInputException;
import java.io.IOException;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The quick ways take only lines that end in LF, so a file's twin with CR shows what the general parser makes of it. */
class QuickWaysTest {
    /** What means something to a parser, and the neighbours of the ranges that are checked. */
    private static final String ODD_BYTES = "\n\t !+@>-1[`{~\u007f\u0080\u00c1\u00ff\0";

    @ParameterizedTest
    @ValueSource(strings = {"8,8,8", "17,17,17", "24,9,7,24", "21,8,8"})
    void readsWithAnyOneByteChangedAreReadAsByTheGeneralParser(String lengths) throws IOException {
        Random random = new Random(1);
        StringBuilder file = new StringBuilder();
        for (String length : lengths.split(",", -1)) {
            String bases = letters(random, Integer.parseInt(length));
            String title = "r" + file.length() + " x";
            String qualities = bases.replace('C', '@').replace('G', '+');
            file.append(
                    "@" + title + "\n" + bases + "\n+" + (random.nextBoolean() ? title : "") + "\n" + qualities + "\n");
        }
        assertEveryChangeIsReadAlike(file.toString());
    }

    @Test
    void evenLinesWithAnyOneByteChangedAreReadAsByTheGeneralParser() throws IOException {
        assertEveryChangeIsReadAlike(">a\n" + wrap(letters(new Random(1), 60), 11) + ">b\nAC\nGT\nCA\nT");
    }

    @Test
    void takesEveryPlainReadAndStopsAtTheFirstOther() {
        String plain = "@a\tx\nACGTACGT\n+\nIIIIIIII\n@b y\nacgtnACGTN\n+b y\n@+IIIIIII!\n";
        Chunk chunk = new Chunk();
        chunk.raw = bytes(plain + "@c\nACGT-ACGT\n+\nIIIIIIIII\n");
        chunk.rawLength = chunk.raw.length;
        assertThat(new PlainReads(chunk).copy(0)).isEqualTo(plain.length());
        assertThat(chunk.segments()).isEqualTo(3);
    }

    private static void assertEveryChangeIsReadAlike(String file) throws IOException {
        // The first byte tells the format.
        for (int index = 1; index < file.length(); index++) {
            assertReadAlike(file.substring(0, index));
            assertReadAlike(file.substring(0, index) + file.substring(index + 1));
            for (int odd = 0; odd < ODD_BYTES.length(); odd++) {
                assertReadAlike(file.substring(0, index) + ODD_BYTES.charAt(odd) + file.substring(index + 1));
            }
        }
    }

    private static void assertReadAlike(String file) throws IOException {
        assertThat(outcome(file)).as(file).isEqualTo(outcome(file.replace('\n', '\r')));
    }

    private static String outcome(String file) throws IOException {
        try {
            return records(input(bytes(file)), 1 << 10).toString();
        } catch (BadInputException fault) {
            return fault.getMessage();
        }
    }
}
