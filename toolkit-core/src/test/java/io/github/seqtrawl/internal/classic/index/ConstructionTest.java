package io.github.seqtrawl.internal.classic.index;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.internal.classic.Words;
import io.github.seqtrawl.internal.classic.tables.Transitions;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Checks the structures themselves: a graph that answers rightly could still be larger than the real one. */
class ConstructionTest {
    private static final int ALPHABET_SIZE = 4;
    private static final List<String> TEXTS = texts();

    @Test
    void bothSortsGiveTheSuffixesInOrder() {
        for (String text : TEXTS) {
            int[] expected = IntStream.rangeClosed(0, text.length())
                    .boxed()
                    .sorted(Comparator.comparing(text::substring))
                    .mapToInt(Integer::intValue)
                    .toArray();
            assertThat(Skew.sortSuffixes(coded(text), ALPHABET_SIZE)).as(text).isEqualTo(expected);
            assertThat(PrefixDoubling.sortSuffixes(coded(text), ALPHABET_SIZE))
                    .as(text)
                    .isEqualTo(expected);
        }
    }

    @Test
    void treesHaveANodeForEachBranchingWordAndTheAutomatonForEachSetOfEnds() {
        for (String text : TEXTS) {
            List<Set<Integer>> branching = endsOfBranchingWords(text + "$");
            int rootAndSink = 2;
            assertThat(Ukkonen.tree(coded(text), ALPHABET_SIZE).nodes())
                    .as(text)
                    .isEqualTo(McCreight.tree(coded(text), ALPHABET_SIZE).nodes())
                    .isEqualTo(new Weiner(coded(text), ALPHABET_SIZE).tree().nodes())
                    .isEqualTo(branching.size() + rootAndSink);
            assertThat(CompactDawg.graph(coded(text), ALPHABET_SIZE).nodes())
                    .as(text)
                    .isEqualTo(new HashSet<>(branching).size() + rootAndSink);
        }
    }

    @Test
    void weinerClimbsAtMostTwoEdgesForEachLetter() {
        List<String> texts = new ArrayList<>(TEXTS);
        Words.hardPairs().forEach(pair -> texts.add(pair.text()));
        for (String text : texts) {
            assertThat(new Weiner(coded(text), ALPHABET_SIZE).edgesClimbed())
                    .as(text)
                    .isLessThanOrEqualTo(2L * text.length());
        }
        assertThat(new Weiner(coded(Words.fibonacci(1000)), ALPHABET_SIZE).edgesClimbed())
                .isPositive();
    }

    @Test
    void theTrieHasANodeForEachFactor() {
        for (String text : TEXTS) {
            int length = text.length() + 1;
            assertThat(new SuffixTrie(coded(text), ALPHABET_SIZE).nodes())
                    .as(text)
                    .isEqualTo(factorsOf(text + "$").size())
                    .isLessThanOrEqualTo(1 + length * (length + 1) / 2);
        }
    }

    /** By Myhill and Nerode, that is the fewest states that any automaton can have. */
    @Test
    void theFactorAutomatonHasAStateForEachSetOfContinuations() {
        for (String text : TEXTS.stream().filter(text -> text.length() < 40).toList()) {
            Map<String, Set<String>> continuations = new HashMap<>();
            for (String factor : factorsOf(text)) {
                for (int cut = 0; cut <= factor.length(); cut++) {
                    continuations
                            .computeIfAbsent(factor.substring(0, cut), word -> new HashSet<>())
                            .add(factor.substring(cut));
                }
            }
            assertThat(factorAutomaton(text).states()).as(text).isEqualTo(new HashSet<>(continuations.values()).size());
        }
    }

    @Test
    void theFactorAutomatonKeepsToItsPublishedSize() {
        for (String text : TEXTS.stream().filter(text -> text.length() > 3).toList()) {
            Transitions automaton = factorAutomaton(text);
            long edges = IntStream.range(0, automaton.states() * ALPHABET_SIZE)
                    .filter(cell -> automaton.target(cell / ALPHABET_SIZE, cell % ALPHABET_SIZE) != Transitions.NONE)
                    .count();
            assertThat(automaton.states()).as(text).isBetween(text.length() + 1, 2 * text.length() - 2);
            assertThat(edges).as(text).isLessThanOrEqualTo(3L * text.length() - 4);
        }
        assertThat(factorAutomaton("A" + "C".repeat(18) + "G").states()).isEqualTo(2 * 20 - 2);
    }

    private static Transitions factorAutomaton(String text) {
        return new FactorAutomaton(coded(text), ALPHABET_SIZE).automaton();
    }

    private static Set<String> factorsOf(String text) {
        Set<String> factors = new HashSet<>();
        for (int end = 0; end <= text.length(); end++) {
            for (int start = 0; start <= end; start++) {
                factors.add(text.substring(start, end));
            }
        }
        return factors;
    }

    private static List<Set<Integer>> endsOfBranchingWords(String text) {
        Map<String, Set<Integer>> ends = new HashMap<>();
        for (int end = 1; end < text.length(); end++) {
            for (int start = 0; start < end; start++) {
                ends.computeIfAbsent(text.substring(start, end), word -> new HashSet<>())
                        .add(end);
            }
        }
        return ends.values().stream()
                .filter(positions ->
                        positions.stream().map(text::charAt).distinct().count() > 1)
                .toList();
    }

    private static byte[] coded(String text) {
        byte[] codes = new byte[text.length() + 1];
        for (int index = 0; index < text.length(); index++) {
            codes[index] = (byte) ("ACG".indexOf(text.charAt(index)) + 1);
        }
        return codes;
    }

    private static List<String> texts() {
        Random random = new Random(6);
        List<String> texts = new ArrayList<>(Words.all("AC", 0, 9));
        for (int length = 10; length < 70; length++) {
            texts.addAll(List.of(
                    Words.fibonacci(length), Words.nested(random, length), Words.random(random, "ACG", length)));
        }
        return texts;
    }
}
