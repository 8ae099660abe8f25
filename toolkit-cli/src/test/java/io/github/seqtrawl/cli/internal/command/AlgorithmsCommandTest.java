package io.github.seqtrawl.cli.internal.command;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.cli.internal.Run;
import io.github.seqtrawl.internal.classic.Classic;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AlgorithmsCommandTest {
    private static final String FASTA = ">one\nTACAggtgua\natcNGAT\n>two\nTACAGATTACAGATTACA\n";

    @Test
    void listsEachNameOnceUnderAHeader() {
        List<String> lines = Run.of("", "algorithms").out().lines().toList();
        assertThat(lines)
                .startsWith("name\tkind\tcomplexity\tserves")
                .contains("two-way\tclassic\tO(n) after O(m)\texact")
                .allMatch(line -> line.matches("[^\t]+(\t[^\t]+){3}"));
        assertThat(Run.of("", "algorithms").rows().stream().map(row -> row.substring(0, row.indexOf(' '))))
                .doesNotHaveDuplicates()
                .contains("bit-planes", "myers", "sampling");
    }

    @ParameterizedTest
    @EnumSource
    void aClassicFindsBothStrandsAndWrapsButNeverJoinsRecords(Classic algorithm) {
        assertThat(Run.of(FASTA, "find", "--algorithm", algorithm.id(), "-p", "x=GATTACA", "-c", "--bed")
                        .rows())
                .containsExactly("one 6 13 x 0 -", "one 14 21 x 0 +", "two 4 11 x 0 +", "two 11 18 x 0 +");
    }

    @Test
    void aQueryThatAClassicCannotServeIsBadUsage() {
        assertThat(Run.of(FASTA, "find", "--algorithm", "horspool", "-p", "GATTACA", "-m", 1)
                        .error(2))
                .contains("horspool", "mismatches");
        assertThat(Run.of(FASTA, "find", "--algorithm", "horspool", "-p", "GATNACA")
                        .error(2))
                .contains("horspool", "ambiguity");
    }
}
