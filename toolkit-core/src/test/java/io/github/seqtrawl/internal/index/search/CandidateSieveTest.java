package io.github.seqtrawl.internal.index.search;

import static io.github.seqtrawl.internal.RandomRecords.letters;
import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.internal.alphabet.MatchRule;
import io.github.seqtrawl.internal.index.Bytes;
import io.github.seqtrawl.internal.index.IndexedText;
import io.github.seqtrawl.internal.index.TextBuilder;
import io.github.seqtrawl.internal.index.search.LookupPlan.Seed;
import io.github.seqtrawl.internal.match.PatternPiece;
import io.github.seqtrawl.internal.match.PatternSet;
import io.github.seqtrawl.internal.match.StrandPattern;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CandidateSieveTest {
    private static final MatchRule RULE = MatchRule.of(Alphabet.DNA, Ambiguity.ANY);

    @ParameterizedTest
    @CsvSource({"1,true", "2,true", "3,true", "4,true", "1,false", "4,false", "16,false"})
    void keepsAHitWithAllItsDifferencesWhereverTheSeedLies(int differences, boolean hasEdits) {
        Random random = new Random(differences);
        for (int round = 0; round < 3000; round++) {
            String pattern = letters(random, "ACGT", differences + 4 + random.nextInt(round % 4 == 0 ? 70 : 30));
            int offset = random.nextInt(pattern.length());
            int before = random.nextInt(differences + 1);
            String left = letters(random, "ACGT", random.nextInt(40))
                    + changed(random, pattern.substring(0, offset), before, hasEdits);
            String right = changed(random, pattern.substring(offset), differences - before, hasEdits)
                    + letters(random, "acgu", 1 + random.nextInt(40));
            String text = round % 10 == 0 ? (left + right).replaceFirst("G", "N") : left + right;
            String asked = round % 3 == 0 ? pattern.replace('A', 'R') : pattern;
            assertThat(kept(text, asked, offset, differences, hasEdits, 1 + left.length()))
                    .as("%s at %d in %s|%s", asked, offset, left, right)
                    .isOne();
        }
    }

    @ParameterizedTest
    @CsvSource({"20,2,true", "60,3,true", "20,4,false"})
    void dropsNearlyAllChancePlaces(int length, int differences, boolean hasEdits) {
        Random random = new Random(length);
        long[] places = random.longs(SeedCandidates.CAPACITY, 100, 4900).toArray();
        assertThat(kept(
                        letters(random, "ACGT", 5000),
                        letters(random, "ACGT", length),
                        0,
                        differences,
                        hasEdits,
                        places))
                .isLessThan(places.length / 50);
    }

    /** Gaps of one kind in a row take a hit to the edge of its band. */
    private static String changed(Random random, String letters, int differences, boolean hasEdits) {
        StringBuilder changed = new StringBuilder(letters);
        int usualKind = random.nextInt(3);
        for (int made = 0; made < differences && changed.length() > 0; made++) {
            int kind = !hasEdits ? 0 : random.nextBoolean() ? usualKind : random.nextInt(3);
            int at = random.nextInt(changed.length());
            changed.replace(at, kind == 1 ? at : at + 1, kind == 2 ? "" : letters(random, "ACGT", 1));
        }
        return changed.toString();
    }

    private static int kept(
            String letters, String asked, int offset, int differences, boolean hasEdits, long... places) {
        Bytes bytes = Bytes.allocate(0);
        TextBuilder builder = new TextBuilder(bytes::append);
        builder.add(new byte[1], letters.getBytes(US_ASCII));
        IndexedText text = new IndexedText(Alphabet.DNA, bytes, builder.finish());

        StrandPattern pattern = new StrandPattern(0, asked.getBytes(US_ASCII), 0, 0);
        SeedCandidates candidates = new SeedCandidates();
        candidates.patterns[0] = pattern;
        candidates.seeds[0] = Seed.withMismatches(offset, 1, new PatternPiece(offset, offset + 1, 0, 0), 0);
        System.arraycopy(places, 0, candidates.positions, 0, places.length);
        candidates.size = places.length;
        new CandidateSieve(text, new PatternSet(List.of(pattern), RULE, differences), hasEdits).sift(candidates);
        return candidates.size;
    }
}
