package io.github.seqtrawl.internal.index.array;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.index.Genome;
import io.github.seqtrawl.index.GenomeIndex;
import io.github.seqtrawl.index.IndexType;
import io.github.seqtrawl.internal.index.array.TileKeys.Buckets;
import io.github.seqtrawl.internal.index.genome.LookupIndex;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class TileKeysTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 3, 4, 5, 12, 16})
    void listsTheSuffixesOfAnyRangeOfBuckets(int bits) {
        Random random = new Random(bits);
        Genome genome = Genome.dna(Genome.word(random, "ACGT", 1500) + "N" + Genome.word(random, "ACGT", 4000));
        GenomeIndex index = GenomeIndex.of(genome.sequences(), IndexType.SUFFIX_ARRAY);
        PackedText text = new PackedText(LookupIndex.of(index).lookup().text(), 1);
        long[] keys = new long[PackedText.TILE + 1];
        for (int round = 0; round < 300; round++) {
            int from = random.nextInt(1 << bits);
            Buckets range = new Buckets(bits, from, from + 1 + random.nextInt((1 << bits) - from));
            long[] expected = LongStream.range(0, PackedText.TILE)
                    .filter(position -> !text.isBreak(position))
                    .map(position -> (text.key(position) & ~TileKeys.OFFSET_MASK) | position)
                    .filter(key -> range.of(key) >= range.from() && range.of(key) < range.to())
                    .toArray();
            int count = TileKeys.all(text).collect(0, range, keys);
            assertThat(Arrays.copyOf(keys, count)).as("%s", range).isEqualTo(expected);
        }
    }
}
