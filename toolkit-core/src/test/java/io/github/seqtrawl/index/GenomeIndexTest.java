package io.github.seqtrawl.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.InvalidQueryException;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class GenomeIndexTest {
    @ParameterizedTest
    @EnumSource
    void countsAndLocatesLikeBruteForce(IndexType type) {
        Random random = new Random(1);
        for (int round = 0; round < 300; round++) {
            Genome genome = Genome.random(random, 1 + random.nextInt(600));
            GenomeIndex index = GenomeIndex.of(genome.sequences(), type, 1 + round % 3);
            List<String> plain = genome.plain();
            // Joined without the breaks, so that some words would span one.
            String joined = String.join("", plain).replace("#", "") + genome.plainLetters();
            for (int word = 0; word < 40; word++) {
                int from = random.nextInt(joined.length());
                int length = 1 + random.nextInt(word % 2 == 0 ? 5 : 70);
                String pattern = joined.substring(from, Math.min(joined.length(), from + length));
                List<Span> expected = Genome.places(plain, pattern);
                assertThat(index.locate(pattern))
                        .as("%s in %s", pattern, genome)
                        .isEqualTo(expected);
                assertThat(index.count(pattern)).isEqualTo(expected.size());
                assertThat(index.contains(pattern)).isEqualTo(!expected.isEmpty());
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void matchesAQueryLikeBruteForce(IndexType type) {
        Random random = new Random(2);
        for (int round = 0; round < 300; round++) {
            Genome genome = Genome.random(random, 1 + random.nextInt(300));
            Genome queries = genome.relative(random, 200);
            String query = queries.plain().get(0);
            String text = String.join("#", genome.plain()).replace('#', '$');
            int[] expected = new int[query.length()];
            LongestMatch longest = new LongestMatch(0, 0);
            for (int end = 1; end <= query.length(); end++) {
                int length = 0;
                while (length < end && text.contains(query.substring(end - length - 1, end))) {
                    length++;
                }
                expected[end - 1] = length;
                longest = length > longest.length() ? new LongestMatch(end - length, length) : longest;
            }
            GenomeIndex index = GenomeIndex.of(genome.sequences(), type);
            assertThat(index.matchingStatistics(queries.records().get(0))).isEqualTo(expected);
            assertThat(index.longestMatch(queries.records().get(0))).isEqualTo(longest);
        }
    }

    @ParameterizedTest
    @EnumSource
    void anIndexWithoutPlainLettersHoldsNothing(IndexType type) {
        for (Genome genome : List.of(Genome.dna(), Genome.dna(""), Genome.dna("NNNN", "-"))) {
            GenomeIndex index = GenomeIndex.of(genome.sequences(), type);
            assertThat(index.locate("A")).isEmpty();
            assertThat(index.longestMatch("ACGTN")).isEqualTo(new LongestMatch(0, 0));
        }
    }

    @Test
    void refusesPatternsThatAreNotPlain() {
        GenomeIndex index = GenomeIndex.of(Genome.dna("ACGNT").sequences(), IndexType.SUFFIX_ARRAY);
        assertThatThrownBy(() -> index.count("GNT"))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContaining("'N' at position 2");
        assertThatThrownBy(() -> index.count("")).isInstanceOf(InvalidQueryException.class);
        assertThat(index.count("u")).isEqualTo(1);
    }

    @Test
    void aSetGivesItsSequencesBack() {
        SequenceSet set =
                SequenceSet.builder(Alphabet.DNA).add("é", "acgUN").add("b", "").build();
        assertThat(set.size()).isEqualTo(2);
        assertThat(set.totalLength()).isEqualTo(5);
        assertThat(set.span(0)).isEqualTo(new Span(0, "é", 0, 5));
        assertThat(set.letters(set.span(0))).isEqualTo("ACGUN");
        assertThatThrownBy(() -> set.letters(new Span(0, "é", 3, 6))).isInstanceOf(IndexOutOfBoundsException.class);
    }
}
