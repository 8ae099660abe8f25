package io.github.seqtrawl.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.seqtrawl.internal.classic.Words;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Sets each function against its definition. */
class SequencesTest {
    private static final List<String> WORDS = words();

    @Test
    void bordersAndPeriods() {
        for (String word : WORDS) {
            List<Integer> periods = IntStream.rangeClosed(1, word.length())
                    .filter(shift -> word.startsWith(word.substring(shift)))
                    .boxed()
                    .toList();
            assertThat(Sequences.periods(word)).as(word).isEqualTo(periods);
            assertThat(Sequences.borders(word))
                    .isEqualTo(periods.stream()
                            .map(period -> word.length() - period)
                            .filter(border -> border > 0)
                            .toList());
        }
    }

    @Test
    void distanceAlignmentAndCommonSubsequence() {
        List<String> shortWords = Words.all("AC", 0, 5);
        shortWords.forEach(query -> shortWords.forEach(reference -> assertAligns(query, reference)));
        Random random = new Random(8);
        for (int round = 0; round < 500; round++) {
            String query = Words.random(random, "ACGT", 1 + random.nextInt(40));
            int length = random.nextInt(40);
            assertAligns(
                    query,
                    round % 2 == 0 ? Words.piecesOf(random, query, length) : Words.random(random, "GTN", length));
        }
        assertThat(Sequences.align("gattaca", "GCTTCAG"))
                .isEqualTo(new Alignment(3, "1=1X2=1I2=1D", "GATTACA-", "GCTT-CAG"));
    }

    @Test
    void rotations() {
        for (String word : WORDS) {
            assertThat(Sequences.leastRotation(word)).isEqualTo(Collections.min(rotationsOf(word)));
        }
        List<String> shortWords = Words.all("AC", 0, 5);
        for (String word : shortWords) {
            assertThat(shortWords.stream().filter(other -> Sequences.areRotations(word, other)))
                    .hasSameElementsAs(rotationsOf(word));
        }
        assertThat(Sequences.reverseComplement("acgUNR-")).isEqualTo("-YNACGT");
    }

    @Test
    void lyndonFactors() {
        for (String word : WORDS) {
            List<String> factors = Sequences.lyndonFactors(word);
            assertThat(String.join("", factors)).isEqualTo(word);
            assertThat(factors).isSortedAccordingTo(Comparator.reverseOrder());
            assertThat(factors)
                    .allMatch(factor -> IntStream.range(1, factor.length())
                            .allMatch(start -> factor.compareTo(factor.substring(start)) < 0));
        }
    }

    @Test
    void complexity() {
        for (String word : WORDS) {
            Set<String> substrings = new HashSet<>();
            List<String> factors = new ArrayList<>();
            int factorStart = 0;
            for (int end = 1; end <= word.length(); end++) {
                for (int start = 0; start < end; start++) {
                    substrings.add(word.substring(start, end));
                }
                if (end == word.length() || word.indexOf(word.substring(factorStart, end + 1)) == factorStart) {
                    factors.add(word.substring(factorStart, end));
                    factorStart = end;
                }
            }
            assertThat(Sequences.distinctSubstrings(word)).as(word).isEqualTo(substrings.size());
            assertThat(Sequences.lempelZivFactors(word)).isEqualTo(factors);
        }
    }

    @Test
    void aSuperstringIsOneThatGreedyMergingCanReach() {
        Random random = new Random(9);
        for (int round = 0; round < 500; round++) {
            List<String> words = Stream.generate(() -> Words.random(random, "AAC*", random.nextInt(7)))
                    .limit(random.nextInt(6))
                    .toList();
            List<String> outermost = words.stream()
                    .distinct()
                    .filter(word -> words.stream().noneMatch(other -> other.contains(word) && !other.equals(word)))
                    .toList();
            assertThat(Sequences.greedySuperstring(words)).as("%s", words).isIn(greedyOutcomes(outermost));
        }
    }

    @Test
    void shuffledReadsGiveBackTheirGenome() {
        Random random = new Random(10);
        String genome = Words.random(random, "ACGT", 20_000);
        List<String> reads = new ArrayList<>();
        for (int start = 0; start < genome.length(); start += 1 + random.nextInt(40)) {
            reads.add(genome.substring(start, Math.min(genome.length(), start + 80 + random.nextInt(40))));
        }
        Collections.shuffle(reads, random);
        assertThat(Sequences.greedySuperstring(reads)).isEqualTo(genome);
    }

    @Test
    void refusesWhatIsNotASequence() {
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sequences.periods("AC\nGT"))
                .withMessageContaining("index 2");
    }

    private static void assertAligns(String query, String reference) {
        int distance = cheapest(query, reference, 1);
        Alignment alignment = Sequences.align(query, reference);
        StringBuilder steps = new StringBuilder();
        for (int column = 0; column < alignment.queryRow().length(); column++) {
            char above = alignment.queryRow().charAt(column);
            char below = alignment.referenceRow().charAt(column);
            steps.append(above == '-' ? 'D' : below == '-' ? 'I' : above == below ? '=' : 'X');
        }
        String expanded = Arrays.stream(alignment.cigar().split("(?<=\\D)", -1))
                .filter(run -> !run.isEmpty())
                .map(run -> run.substring(run.length() - 1).repeat(Integer.parseInt(run, 0, run.length() - 1, 10)))
                .collect(Collectors.joining());
        assertThat(List.of(
                        Sequences.editDistance(query, reference),
                        alignment.distance(),
                        expanded.replace("=", "").length()))
                .as("%s against %s", query, reference)
                .containsOnly(distance);
        assertThat(steps.toString()).isEqualTo(expanded);
        assertThat(alignment.queryRow().replace("-", "")).isEqualTo(query);
        assertThat(alignment.referenceRow().replace("-", "")).isEqualTo(reference);

        String common = Sequences.longestCommonSubsequence(query, reference);
        assertThat(2 * common.length()).isEqualTo(query.length() + reference.length() - cheapest(query, reference, 2));
        assertThat(cheapest(common, query, 2)).isEqualTo(query.length() - common.length());
        assertThat(cheapest(common, reference, 2)).isEqualTo(reference.length() - common.length());
    }

    private static int cheapest(String first, String second, int substitution) {
        int[][] costs = new int[first.length() + 1][second.length() + 1];
        for (int row = 0; row <= first.length(); row++) {
            for (int column = 0; column <= second.length(); column++) {
                if (row == 0 || column == 0) {
                    costs[row][column] = row + column;
                } else {
                    int pair = first.charAt(row - 1) == second.charAt(column - 1) ? 0 : substitution;
                    costs[row][column] = Math.min(
                            costs[row - 1][column - 1] + pair,
                            1 + Math.min(costs[row - 1][column], costs[row][column - 1]));
                }
            }
        }
        return costs[first.length()][second.length()];
    }

    /** Merges the two words that overlap most, with ties broken in every way. */
    private static Set<String> greedyOutcomes(List<String> words) {
        if (words.size() <= 1) {
            return Set.of(String.join("", words));
        }
        Set<String> outcomes = new HashSet<>();
        for (int overlap = 6; outcomes.isEmpty(); overlap--) {
            for (String left : words) {
                for (String right : words) {
                    if (!left.equals(right) && left.regionMatches(left.length() - overlap, right, 0, overlap)) {
                        List<String> merged = new ArrayList<>(words);
                        merged.removeAll(List.of(left, right));
                        merged.add(left + right.substring(overlap));
                        outcomes.addAll(greedyOutcomes(merged));
                    }
                }
            }
        }
        return outcomes;
    }

    private static List<String> rotationsOf(String word) {
        return IntStream.rangeClosed(0, word.length())
                .mapToObj(cut -> word.substring(cut) + word.substring(0, cut))
                .toList();
    }

    private static List<String> words() {
        Random random = new Random(11);
        List<String> words = new ArrayList<>(Words.all("AC", 0, 9));
        for (int length = 10; length < 80; length++) {
            words.addAll(List.of(
                    Words.fibonacci(length), Words.nested(random, length), Words.random(random, "ACGTN*-", length)));
        }
        return words;
    }
}
