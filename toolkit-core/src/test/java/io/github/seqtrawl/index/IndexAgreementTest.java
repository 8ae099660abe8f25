package io.github.seqtrawl.index;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.classic.Words;
import java.util.EnumSet;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** The textbook indexes share no algorithm with the stored ones, and check them on texts too long for brute force. */
class IndexAgreementTest {
    private static final int LENGTH = 30_000;

    @ParameterizedTest
    @EnumSource
    void agreesWithEveryTextbookIndexThatTakesALongText(IndexType type) {
        Random random = new Random(12);
        String repeatFamily = Words.random(random, "ACGT", 300);
        assertAgreement(type, Alphabet.DNA, Words.fibonacci(LENGTH), random);
        assertAgreement(type, Alphabet.DNA, Words.piecesOf(random, Words.nested(random, 2000), LENGTH), random);
        assertAgreement(type, Alphabet.DNA, Words.piecesOf(random, repeatFamily + "NNNacgu", LENGTH), random);
        assertAgreement(type, Alphabet.PROTEIN, Words.random(random, "AAALLLCDEKMWYUOX*", LENGTH), random);
    }

    private static void assertAgreement(IndexType type, Alphabet alphabet, String text, Random random) {
        GenomeIndex stored =
                GenomeIndex.of(SequenceSet.builder(alphabet).add("", text).build(), type);
        for (ClassicIndex kind : EnumSet.complementOf(EnumSet.of(ClassicIndex.SUFFIX_TRIE))) {
            SequenceIndex textbook = kind.build(alphabet, text);
            for (int question = 0; question < 20; question++) {
                String pattern =
                        pieceOf(text, question % 2 == 0 ? 12 : 500, random).replaceAll("[NX*]", "A");
                String query = pieceOf(text, 2000, random) + "C" + pieceOf(text, 2000, random);
                assertThat(stored.count(pattern)).as("%s, %s", kind, pattern).isEqualTo(textbook.count(pattern));
                assertThat(stored.locate(pattern)).as("%s, %s", kind, pattern).isEqualTo(textbook.locate(pattern));
                assertThat(stored.longestMatch(query))
                        .as("%s, %s", kind, query)
                        .isEqualTo(textbook.longestMatch(query));
            }
        }
    }

    private static String pieceOf(String text, int longest, Random random) {
        int start = random.nextInt(text.length() - longest);
        return text.substring(start, start + 1 + random.nextInt(longest));
    }
}
