package io.github.seqtrawl.internal.index.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.Hit;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.Strands;
import io.github.seqtrawl.index.Genome;
import io.github.seqtrawl.index.GenomeIndex;
import io.github.seqtrawl.index.IndexType;
import io.github.seqtrawl.internal.index.Lookup;
import io.github.seqtrawl.internal.index.Resources;
import io.github.seqtrawl.internal.index.genome.LookupIndex;
import io.github.seqtrawl.internal.kind.LiteralKind;
import io.github.seqtrawl.internal.match.PatternSet;
import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.query.Query;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

class IndexQueryTest {
    @ParameterizedTest
    @EnumSource
    void findsWhatAScanFinds(IndexType type) {
        Random random = new Random(13);
        int lookedUp = 0;
        for (int round = 0; round < 80; round++) {
            Genome genome = Genome.random(random, round % 20 == 0 ? 40_000 : 1 + random.nextInt(1500));
            GenomeIndex index = GenomeIndex.of(genome.sequences(), type);
            for (int query = 0; query < 10; query++) {
                CompiledSearcher searcher = CompiledSearcher.of(randomSearcher(random, genome));
                IndexQuery answered =
                        new IndexQuery(LookupIndex.of(index).lookup(), searcher, Resources.of(1 + query % 3));
                List<Hit> hits = new ArrayList<>();
                answered.forEach(site -> hits.add(searcher.toResult(site)));
                assertThat(hits).as("%s", searcher.query()).isEqualTo(scan(searcher, genome));
                lookedUp += answered.hits().isPresent() ? 1 : 0;
            }
        }
        assertThat(lookedUp).as("queries that did not fall back on a scan").isGreaterThan(550);
    }

    /** Short pieces in a long text make seeds run on past their pieces. */
    @ParameterizedTest
    @CsvSource({"SUFFIX_ARRAY,true", "SUFFIX_ARRAY,false", "AUTOMATON,true", "AUTOMATON,false"})
    void seedsOnStaircasesFindWhatAScanFinds(IndexType type, boolean hasEdits) {
        Random random = new Random(17);
        int withSteps = 0;
        int found = 0;
        for (int round = 0; round < 6; round++) {
            Genome genome = Genome.random(random, 60_000);
            Lookup lookup =
                    LookupIndex.of(GenomeIndex.of(genome.sequences(), type)).lookup();
            for (int query = 0; query < 12; query++) {
                int differences = 1 + query % 4;
                Searcher.Builder builder = Searcher.builder(genome.alphabet())
                        .ambiguity(query % 5 == 0 ? Ambiguity.ANY : Ambiguity.STRICT);
                if (hasEdits) {
                    builder.edits(differences);
                } else {
                    withExactEnd(random, genome, builder.mismatches(differences));
                }
                int length = (differences + 1) * (genome.isDna() ? 4 : 2) + random.nextInt(4);
                for (int count = 0; count < 8; count++) {
                    builder.pattern(pattern(random, genome, length));
                }
                CompiledSearcher searcher = CompiledSearcher.of(builder.build());
                IndexQuery answered = new IndexQuery(lookup, searcher, Resources.of(1 + query % 3));
                List<Hit> hits = new ArrayList<>();
                answered.forEach(site -> hits.add(searcher.toResult(site)));
                assertThat(hits).as("%s", searcher.query()).isEqualTo(scan(searcher, genome));
                if (answered.hits().isPresent() && hasSteps(lookup, searcher.query())) {
                    withSteps++;
                    found += hits.size();
                }
            }
        }
        assertThat(withSteps).isGreaterThan(20);
        assertThat(found).isGreaterThan(200);
    }

    private static void withExactEnd(Random random, Genome genome, Searcher.Builder builder) {
        switch (random.nextInt(5)) {
            case 0 -> builder.pam(genome.isDna() ? "NG" : "X");
            case 1 -> builder.pam5Prime(genome.isDna() ? "TV" : "X");
            case 2 -> builder.exact3Prime(1 + random.nextInt(3));
            default -> {}
        }
    }

    private static boolean hasSteps(Lookup lookup, Query query) {
        PatternSet first = ((LiteralKind) query.kind()).onStrands(query.patterns(), 0, 1, query.options());
        LookupPlan plan = new SeedPlanner(lookup.text(), query, first.rule())
                .plan(first.list().get(0));
        return Arrays.stream(plan.seeds().get(0).steps()).anyMatch(step -> step > 1);
    }

    private static Searcher randomSearcher(Random random, Genome genome) {
        Searcher.Builder builder = Searcher.builder(genome.alphabet());
        int differences = random.nextInt(4);
        int exact3Prime = random.nextInt(5) == 0 ? random.nextInt(12) : 0;
        for (int pattern = random.nextInt(5); pattern >= 0; pattern--) {
            int least = Math.max(differences + 1, exact3Prime);
            builder.pattern(pattern(random, genome, least + random.nextInt(random.nextInt(6) == 0 ? 90 : 24)));
        }
        boolean hasGaps = random.nextBoolean();
        boolean hasBulges = hasGaps && random.nextInt(3) == 0;
        if (hasBulges) {
            int bulges = random.nextInt(differences + 1);
            builder.mismatches(differences - bulges).bulges(bulges);
        } else if (!hasGaps) {
            builder.mismatches(differences);
        } else {
            builder.edits(differences);
        }
        String pam = Genome.word(random, genome.isDna() ? "NNNRA" : "XXXA", 1 + random.nextInt(3));
        switch (random.nextInt(hasBulges ? 2 : 12)) {
            case 0 -> builder.pam(pam);
            case 1 -> builder.pam5Prime(pam);
            case 2 -> builder.circular();
            case 3 -> builder.skipMasked();
            case 4 -> builder.strands(genome.isDna() ? Strands.MINUS : Strands.PLUS);
            default -> {}
        }
        return builder.exact3Prime(exact3Prime)
                .ambiguity(random.nextInt(4) == 0 ? Ambiguity.ANY : Ambiguity.STRICT)
                .build();
    }

    /** Returns a changed stretch of the genome, which often covers the end of a record or an ambiguous letter. */
    private static String pattern(Random random, Genome genome, int length) {
        String joined = String.join("", genome.records()) + Genome.word(random, genome.plainLetters(), length + 3);
        int[] places = {
            0, genome.records().get(0).length(), joined.indexOf('N'), joined.indexOf('R'), joined.indexOf('X')
        };
        int near = random.nextBoolean() ? random.nextInt(joined.length()) : places[random.nextInt(places.length)];
        int from = Math.max(0, Math.min(joined.length() - length - 3, near - random.nextInt(length + 1)));
        StringBuilder pattern =
                new StringBuilder(joined.substring(from, from + length + 3).replaceAll("[-*]", "A"));
        String letters = genome.plainLetters() + (genome.isDna() ? "NRYB" : "XBZJ");
        for (int change = random.nextInt(4); change > 0; change--) {
            int at = random.nextInt(length);
            pattern.replace(
                    at,
                    at + (random.nextInt(6) == 0 ? 0 : 1),
                    Genome.word(random, letters, Math.min(1, random.nextInt(6))));
        }
        return pattern.substring(0, length);
    }

    private static List<Hit> scan(Searcher searcher, Genome genome) {
        List<Hit> hits = new ArrayList<>();
        for (int record = 0; record < genome.records().size(); record++) {
            hits.addAll(searcher.find("r" + record, genome.records().get(record)));
        }
        return hits;
    }

    @Test
    void scansWhenTheHitsDoNotFitInMemory() {
        Genome genome = Genome.dna("A".repeat(5000));
        LookupIndex index = LookupIndex.of(GenomeIndex.of(genome.sequences(), IndexType.SUFFIX_ARRAY));
        CompiledSearcher searcher =
                CompiledSearcher.of(Searcher.dna().pattern("A".repeat(20)).build());
        IndexQuery query = new IndexQuery(index.lookup(), searcher, new Resources(2, 100_000, done -> {}));
        List<Hit> hits = new ArrayList<>();
        query.forEach(site -> hits.add(searcher.toResult(site)));
        assertThat(query.explain()).contains("too many hits");
        assertThat(hits).hasSize(4981).isEqualTo(scan(searcher, genome));
    }

    @Test
    void refusesASearcherOfTheOtherAlphabet() {
        GenomeIndex index = GenomeIndex.of(Genome.dna("ACGT").sequences(), IndexType.SUFFIX_ARRAY);
        assertThatThrownBy(() -> index.find(Searcher.protein().pattern("ACG").build()))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessage("the sequences in the index are DNA, not protein");
    }
}
