package io.github.seqtrawl.internal.classic.words;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.seqtrawl.internal.classic.Words;
import io.github.seqtrawl.sequence.Sequences;
import io.github.seqtrawl.sequence.TwoReadings;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class SardinasPattersonTest {
    private static final int LONGEST_TRIED = 9;

    @Test
    void findsAShortestSequenceWithTwoReadingsJustIfThereIsOne() {
        Random random = new Random(3);
        List<String> sequences = Words.all("AC", 1, LONGEST_TRIED);
        int ambiguous = 0;
        for (int round = 0; round < 600; round++) {
            List<String> barcodes = Stream.generate(() -> Words.random(random, "AC", 1 + random.nextInt(5)))
                    .limit(1 + random.nextInt(5))
                    .toList();
            SardinasPatterson algorithm = new SardinasPatterson(barcodes);
            Optional<TwoReadings> found = algorithm.search();
            Optional<String> shortest = sequences.stream()
                    .filter(sequence -> readings(sequence, barcodes) > 1)
                    .findFirst();

            assertThat(found.map(both -> both.sequence().length()).filter(length -> length <= LONGEST_TRIED))
                    .as("%s", barcodes)
                    .isEqualTo(shortest.map(String::length));
            assertThat(algorithm.overhangs())
                    .isLessThan(String.join("", barcodes).length());
            if (found.isPresent()) {
                ambiguous++;
                TwoReadings both = found.get();
                assertThat(joined(both.first(), barcodes))
                        .isEqualTo(joined(both.second(), barcodes))
                        .isEqualTo(both.sequence());
                assertThat(both.first().get(0)).isLessThan(both.second().get(0));
            }
        }
        assertThat(ambiguous).isBetween(100, 500);
    }

    @Test
    void answersAsTheManualShows() {
        assertThat(Sequences.twoReadings(List.of("ACG", "ACGT", "TTA", "TA")))
                .contains(new TwoReadings("ACGTTA", List.of(0, 2), List.of(1, 3)));
        assertThat(Sequences.twoReadings(List.of("ACG", "ACGT", "TTA"))).isEmpty();
    }

    @Test
    void ignoresCaseAndTakesABarcodeListedTwiceForTwoReadings() {
        assertThat(Sequences.twoReadings(List.of("acgt", "GG", "ACGT")))
                .contains(new TwoReadings("ACGT", List.of(0), List.of(2)));
        assertThat(Sequences.twoReadings(List.of())).isEmpty();
    }

    @Test
    void refusesAnEmptyOrOverlongBarcode() {
        assertThat(Sequences.twoReadings(List.of("A", "A".repeat(999) + "C"))).isEmpty();
        for (String barcode : List.of("", "A".repeat(1001))) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Sequences.twoReadings(List.of("AC", barcode)))
                    .withMessage("the barcode at index 1 has %d letters, but must have 1 to 1000", barcode.length());
        }
    }

    private static int readings(String sequence, List<String> barcodes) {
        return sequence.isEmpty()
                ? 1
                : barcodes.stream()
                        .filter(sequence::startsWith)
                        .mapToInt(barcode -> readings(sequence.substring(barcode.length()), barcodes))
                        .sum();
    }

    private static String joined(List<Integer> reading, List<String> barcodes) {
        return reading.stream().map(barcodes::get).collect(Collectors.joining());
    }
}
