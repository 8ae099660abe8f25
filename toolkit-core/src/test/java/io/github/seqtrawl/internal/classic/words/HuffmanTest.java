package io.github.seqtrawl.internal.classic.words;

import static java.util.Map.entry;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import io.github.seqtrawl.internal.classic.Words;
import io.github.seqtrawl.sequence.KmerCode;
import io.github.seqtrawl.sequence.Sequences;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class HuffmanTest {
    @Test
    void noPrefixCodeTakesFewerBits() {
        Random random = new Random(5);
        for (int round = 0; round < 300; round++) {
            int kmerLength = 1 + round % 3;
            String sequence = Words.random(random, kmerLength == 1 ? "AAAAAAACCCGGTN-" : "AAC", 3 + random.nextInt(60));
            Map<String, Long> counts = counts(sequence, kmerLength);
            KmerCode code = Sequences.huffmanCode(sequence, kmerLength);

            assertThat(code.lengths().keySet()).containsExactlyElementsOf(counts.keySet());
            long bits = counts.keySet().stream()
                    .mapToLong(kmer -> counts.get(kmer) * code.lengths().get(kmer))
                    .sum();
            assertThat(bits).as(sequence).isEqualTo(fewestBits(List.copyOf(counts.values())));
            assertThat(code.bitsPerKmer()).isEqualTo((double) bits / (sequence.length() - kmerLength + 1));
        }
    }

    @Test
    void theCodeIsCompleteAndWithinABitOfTheEntropy() {
        Random random = new Random(6);
        for (int kmerLength = 1; kmerLength <= 8; kmerLength++) {
            for (String sequence :
                    List.of(Words.fibonacci(3000), Words.nested(random, 3000), Words.random(random, "AACGT", 3000))) {
                double kmers = sequence.length() - kmerLength + 1;
                double entropy = counts(sequence, kmerLength).values().stream()
                        .mapToDouble(count -> count / kmers * Math.log(kmers / count) / Math.log(2))
                        .sum();
                KmerCode code = Sequences.huffmanCode(sequence, kmerLength);

                assertThat(code.bitsPerKmer()).isGreaterThanOrEqualTo(entropy).isLessThan(entropy + 1);
                assertThat(code.lengths().values().stream()
                                .mapToDouble(length -> Math.scalb(1.0, -length))
                                .sum())
                        .isEqualTo(1);
            }
        }
    }

    @Test
    void answersAsTheManualShows() {
        KmerCode code = Sequences.huffmanCode("ACACACAGT", 2);
        assertThat(code.lengths()).containsExactly(entry("AC", 2), entry("AG", 3), entry("CA", 1), entry("GT", 3));
        assertThat(code.bitsPerKmer()).isEqualTo(1.875);
    }

    @Test
    void oneKmerOrNoneTakesNoBits() {
        assertThat(Sequences.huffmanCode("aaAA", 2)).isEqualTo(new KmerCode(Map.of("AA", 0), 0));
        assertThat(Sequences.huffmanCode("AC", 3)).isEqualTo(new KmerCode(Map.of(), 0));
        assertThat(Sequences.huffmanCode("", 32)).isEqualTo(new KmerCode(Map.of(), 0));
    }

    @Test
    void refusesWhatIsPastItsLimits() {
        for (int kmerLength : new int[] {0, 33}) {
            assertThatIllegalArgumentException()
                    .isThrownBy(() -> Sequences.huffmanCode("ACGT", kmerLength))
                    .withMessage("a k-mer must have 1 to 32 letters, not " + kmerLength);
        }
        String varied = Words.random(new Random(7), "ACGT", 2_001_000);
        assertThatIllegalArgumentException()
                .isThrownBy(() -> Sequences.huffmanCode(varied, 24))
                .withMessageContaining("limit of 2000000 different 24-mers");
    }

    private static Map<String, Long> counts(String sequence, int kmerLength) {
        return IntStream.rangeClosed(kmerLength, sequence.length())
                .mapToObj(end -> sequence.substring(end - kmerLength, end))
                .collect(Collectors.groupingBy(kmer -> kmer, TreeMap::new, Collectors.counting()));
    }

    /** Tries every way to share the k-mers out between the codes that start with 0 and with 1. */
    private static long fewestBits(List<Long> counts) {
        long[] fewest = new long[1 << counts.size()];
        for (int set = 1; set < fewest.length; set++) {
            if (Integer.bitCount(set) > 1) {
                long below = Long.MAX_VALUE;
                for (int zeros = (set - 1) & set; zeros > 0; zeros = (zeros - 1) & set) {
                    below = Math.min(below, fewest[zeros] + fewest[set ^ zeros]);
                }
                fewest[set] = below
                        + BitSet.valueOf(new long[] {set}).stream()
                                .mapToLong(counts::get)
                                .sum();
            }
        }
        return fewest[fewest.length - 1];
    }
}
