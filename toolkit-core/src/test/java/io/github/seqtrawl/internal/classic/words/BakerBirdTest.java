package io.github.seqtrawl.internal.classic.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.seqtrawl.internal.classic.Words;
import io.github.seqtrawl.sequence.BlockStart;
import io.github.seqtrawl.sequence.Sequences;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class BakerBirdTest {
    @Test
    void findsEveryBlockInAtMostTwoComparisonsALetter() {
        Random random = new Random(4);
        int occurrences = 0;
        for (int round = 0; round < 2000; round++) {
            String letters = List.of("A", "AC", "AAAAAAC", "AAAAAAAAC-").get(round % 4);
            List<String> block = rows(random, letters, 1 + random.nextInt(5), 1 + random.nextInt(4));
            List<String> alignment =
                    rows(random, letters + (round % 3 == 0 ? "G" : ""), random.nextInt(15), random.nextInt(15));
            BakerBird algorithm = new BakerBird(block.stream().map(Words::bytes).toList());
            long preprocessing = algorithm.comparisons();

            List<BlockStart> found =
                    algorithm.search(alignment.stream().map(Words::bytes).toList());

            assertThat(found).as("%s in %s", block, alignment).isEqualTo(bruteForce(block, alignment));
            long cells = String.join("", alignment).length();
            assertThat(preprocessing).isLessThanOrEqualTo(2L * block.size());
            assertThat(algorithm.comparisons() - preprocessing).isBetween(cells, 2 * cells);
            occurrences += found.size();
        }
        assertThat(occurrences).isGreaterThan(10_000);
    }

    @Test
    void answersAsTheManualShows() {
        assertThat(Sequences.locateBlock(List.of("AC", "A-"), List.of("GACTAC", "GA-TAC", "GACTA-")))
                .containsExactly(new BlockStart(0, 1), new BlockStart(1, 4));
    }

    @Test
    void ignoresCaseAndTellsTheGapSignsApart() {
        assertThat(Sequences.locateBlock(List.of("a-", "Cg"), List.of("A.A-", "CGcG")))
                .containsExactly(new BlockStart(0, 2));
    }

    @Test
    void refusesRaggedRowsAndAnEmptyBlock() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sequences.locateBlock(List.of("A"), List.of("AC", "AC", "A")))
                .withMessage("row 2 of the alignment has 1 columns, but row 0 has 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sequences.locateBlock(List.of("A", "AC"), List.of("AC")))
                .withMessageStartingWith("row 1 of the block");
        for (List<String> block : List.of(List.<String>of(), List.of(""))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Sequences.locateBlock(block, List.of("AC")))
                    .withMessage("the block is empty");
        }
    }

    private static List<String> rows(Random random, String letters, int height, int width) {
        return Stream.generate(() -> Words.random(random, letters, width))
                .limit(height)
                .toList();
    }

    private static List<BlockStart> bruteForce(List<String> block, List<String> alignment) {
        List<BlockStart> found = new ArrayList<>();
        for (int top = 0; top + block.size() <= alignment.size(); top++) {
            for (int left = 0; left < alignment.get(0).length(); left++) {
                boolean fits = true;
                for (int row = 0; row < block.size(); row++) {
                    fits &= alignment.get(top + row).startsWith(block.get(row), left);
                }
                if (fits) {
                    found.add(new BlockStart(top, left));
                }
            }
        }
        return found;
    }
}
