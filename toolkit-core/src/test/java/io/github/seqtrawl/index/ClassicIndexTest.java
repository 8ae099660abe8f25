package io.github.seqtrawl.index;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.internal.classic.Words;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ClassicIndexTest {
    @ParameterizedTest
    @EnumSource
    void answersEveryShortQuestionAboutEveryShortBinaryText(ClassicIndex kind) {
        List<String> patterns = Words.all("AC", 1, 4);
        for (String text : Words.all("AC", 0, 7)) {
            SequenceIndex index = kind.build(Alphabet.DNA, text);
            for (String pattern : patterns) {
                assertAnswers(index, text, pattern, pattern + "N" + pattern + pattern);
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void answersOnRandomNestedAndFibonacciTexts(ClassicIndex kind) {
        Random random = new Random(7);
        for (int round = 0; round < 400; round++) {
            int length = 1 + random.nextInt(300);
            String text = switch (round % 4) {
                case 0 -> Words.fibonacci(length);
                case 1 -> Words.nested(random, length);
                case 2 -> Words.random(random, "AAACCCGTN-", length);
                default -> Words.random(random, "AAACCDEUOWYX*", length);
            };
            SequenceIndex index = kind.build(round % 4 == 3 ? Alphabet.PROTEIN : Alphabet.DNA, text);
            for (int question = 0; question < 5; question++) {
                int start = random.nextInt(length);
                String piece = text.substring(start, Math.min(length, start + 1 + random.nextInt(30)));
                assertAnswers(index, text, piece.replaceAll("[NX*-]", "A"), Words.piecesOf(random, piece, 60));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void ignoresCaseAndReadsUracilAsThymine(ClassicIndex kind) {
        SequenceIndex index = kind.build(Alphabet.DNA, "gauuacaNGATTACA");
        assertThat(index.alphabet()).isEqualTo(Alphabet.DNA);
        assertThat(index.locate("aTUa")).containsExactly(new Span(0, "", 1, 5), new Span(0, "", 9, 13));
        assertThat(index.longestMatch("ACANGAUU")).isEqualTo(new LongestMatch(4, 4));
    }

    @ParameterizedTest
    @EnumSource(mode = EnumSource.Mode.EXCLUDE, names = "SUFFIX_TRIE")
    void copesWithALongRunOfOneLetter(ClassicIndex kind) {
        SequenceIndex index = kind.build(Alphabet.DNA, "A".repeat(50_000));
        assertThat(index.locate("AAA")).hasSize(49_998);
        assertThat(index.longestMatch("C" + "A".repeat(100_000))).isEqualTo(new LongestMatch(1, 50_000));
    }

    @ParameterizedTest
    @EnumSource
    void answersAsTheManualShows(ClassicIndex kind) {
        SequenceIndex index = kind.build(Alphabet.DNA, "GATTACAGATTACA");
        assertThat(index.count("TTAC")).isEqualTo(2);
        assertThat(index.locate("TTAC")).containsExactly(new Span(0, "", 2, 6), new Span(0, "", 9, 13));
        assertThat(index.longestMatch("CCACAGG")).isEqualTo(new LongestMatch(2, 4));
    }

    @Test
    void theTrieTakesAThousandLettersAndNoMore() {
        SequenceIndex index = ClassicIndex.SUFFIX_TRIE.build(Alphabet.DNA, "A".repeat(1000));
        assertThat(index.locate("A")).hasSize(1000);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> ClassicIndex.SUFFIX_TRIE.build(Alphabet.DNA, "A".repeat(1001)))
                .withMessageContaining("1001 letters are more than a suffix trie's limit of 1000");
    }

    @Test
    void refusesBadInput() {
        ClassicIndex kind = ClassicIndex.SKEW_SUFFIX_ARRAY;
        assertThatIllegalArgumentException()
                .isThrownBy(() -> kind.build(Alphabet.DNA, "AC GT"))
                .withMessageContaining("index 2");
        assertThatIllegalArgumentException()
                .isThrownBy(() -> kind.build(Alphabet.DNA, "A".repeat(30_000_001)))
                .withMessageContaining("limit");
        assertThatThrownBy(() -> kind.build(Alphabet.DNA, "ACNT").count("CN"))
                .isInstanceOf(InvalidQueryException.class);
    }

    private static void assertAnswers(SequenceIndex index, String text, String pattern, String query) {
        List<Span> spans = new ArrayList<>();
        for (int start = text.indexOf(pattern); start >= 0; start = text.indexOf(pattern, start + 1)) {
            spans.add(new Span(0, "", start, start + pattern.length()));
        }
        assertThat(List.of(index.locate(pattern), index.count(pattern), index.longestMatch(query)))
                .as("%s and %s in %s", pattern, query, text)
                .isEqualTo(List.of(spans, (long) spans.size(), longestMatch(text, query.replaceAll("[NX*-]", "?"))));
    }

    private static LongestMatch longestMatch(String text, String query) {
        LongestMatch longest = new LongestMatch(0, 0);
        for (int start = 0; start < query.length(); start++) {
            while (start + longest.length() < query.length()
                    && text.contains(query.substring(start, start + longest.length() + 1))) {
                longest = new LongestMatch(start, longest.length() + 1);
            }
        }
        return longest;
    }
}
