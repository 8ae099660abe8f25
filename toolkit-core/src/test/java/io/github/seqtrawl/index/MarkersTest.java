package io.github.seqtrawl.index;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MarkersTest {
    @Test
    void findsMinimalUniqueSubstringsLikeBruteForce() {
        Random random = new Random(8);
        for (int round = 0; round < 200; round++) {
            Genome genome = Genome.random(random, 1 + random.nextInt(200));
            Genome other = genome.relative(random, 100);
            boolean plusOnly = random.nextInt(3) == 0;
            boolean bothStrands = genome.isDna() && !plusOnly;
            int maxLength = random.nextBoolean() ? Integer.MAX_VALUE : 1 + random.nextInt(8);
            // The sequences of a suffix array bring it along, so both ways to one are taken.
            IndexType type = round % 2 == 0 ? IndexType.SUFFIX_ARRAY : IndexType.AUTOMATON;
            Markers onBoth = Markers.in(GenomeIndex.of(genome.sequences(), type).sequences())
                    .maxLength(maxLength)
                    .threads(1 + round % 3);
            Markers search = plusOnly ? onBoth.plusOnly() : onBoth;

            assertThat(search.find()).isEqualTo(markers(genome.plain(), List.of(), maxLength, bothStrands));
            assertThat(search.absentFrom(GenomeIndex.of(other.sequences(), type))
                            .find())
                    .isEqualTo(markers(genome.plain(), other.plain(), maxLength, bothStrands));
        }
    }

    private static List<Span> markers(List<String> plain, List<String> other, int maxLength, boolean bothStrands) {
        List<Span> markers = new ArrayList<>();
        for (int record = 0; record < plain.size(); record++) {
            String text = plain.get(record);
            for (int start = 0; start < text.length(); start++) {
                int end = start + 1;
                while (end < text.length() && count(plain, text.substring(start, end), bothStrands) > 1) {
                    end++;
                }
                String word = text.substring(start, end);
                if (count(plain, word, bothStrands) == 1
                        && (word.length() == 1 || count(plain, word.substring(1), bothStrands) > 1)
                        && word.length() <= maxLength
                        && count(other, word, bothStrands) == 0) {
                    markers.add(Genome.span(record, start, end));
                }
            }
        }
        return markers;
    }

    private static int count(List<String> plain, String word, boolean bothStrands) {
        int onMinus = bothStrands
                ? Genome.places(plain, Genome.reverseComplement(word)).size()
                : 0;
        return Genome.places(plain, word).size() + onMinus;
    }
}
