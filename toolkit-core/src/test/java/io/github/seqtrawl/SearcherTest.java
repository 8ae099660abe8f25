package io.github.seqtrawl;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SearcherTest {
    private static List<String> spans(Searcher.Builder query, String sequence) {
        return query.build().find(sequence).stream()
                .map(hit -> hit.start() + " " + hit.end() + " " + hit.strand().symbol() + " " + hit.matched())
                .toList();
    }

    @Test
    void refusesACharacterWhoseLowByteIsABase() {
        Searcher searcher = Searcher.dna().pattern("GATTACA").build();
        assertThatThrownBy(() -> searcher.find("CCGATT\u0141CACC"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("at index 6");
    }

    @Test
    void aHitTellsWhatWasFoundWhere() {
        Searcher searcher = Searcher.dna()
                .pattern("CCCCCC")
                .pattern("p", "gmttaca")
                .mismatches(1)
                .build();
        List<Hit> hits = searcher.find("chr1", "AAAtgtaatgAA");
        assertThat(hits).hasSize(1).isEqualTo(searcher.find("chr1", "AAATGTAATGAA"));
        Hit hit = hits.get(0);
        assertThat(List.<Object>of(
                        hit.sequenceId(), hit.start(), hit.end(), hit.strand(), hit.matched(), hit.distance()))
                .containsExactly("chr1", 3L, 10L, Strand.MINUS, "CATTACA", 1);
        assertThat(List.<Object>of(hit.patternIndex(), hit.patternName(), hit.pattern()))
                .containsExactly(1, "p", "gmttaca");
        assertThat(hit.cigar()).isEmpty();
        assertThat(searcher.patternNames()).containsExactly("CCCCCC", "p");
    }

    @Test
    void rnaStaysRnaAndInosineMatchesAnyBase() {
        assertThat(spans(Searcher.dna().pattern("GAUIACA"), "GAUUACAUGUAAUC"))
                .containsExactly("0 7 + GAUUACA", "7 14 - GAUUACA");
    }

    @Test
    void oneStrandCanBeChosen() {
        assertThat(spans(Searcher.dna().pattern("GAATTC").strands(Strands.MINUS), "AGAATTC"))
                .containsExactly("1 7 - GAATTC");
        assertThat(spans(Searcher.dna().pattern("GAATTC").strands(Strands.PLUS), "AGAATTC"))
                .containsExactly("1 7 + GAATTC");
    }

    @Test
    void oneMaskedLetterDropsAHitEvenIfAMismatchIsLeft() {
        assertThat(spans(Searcher.dna().pattern("GATTACA").mismatches(1).skipMasked(), "GATTACaGATTACA"))
                .containsExactly("7 14 + GATTACA");
    }

    @Test
    void aHitOnACircleUsesNoLetterTwice() {
        Searcher.Builder query =
                Searcher.dna().pattern("CAG").pattern("CAGC").circular().strands(Strands.PLUS);
        assertThat(spans(query, "AGC")).containsExactly("2 5 + CAG");
    }

    @Test
    void aPamBeforeThePatternIsExactOnBothStrands() {
        Searcher.Builder query =
                Searcher.dna().pattern("GACCACA").pam5Prime("TTTV").mismatches(1);
        assertThat(spans(query, "TTTAGACCACT" + "TTTTGACCACA" + "TGTGGTCGAAA"))
                .containsExactly("0 11 + TTTAGACCACT", "22 33 - TTTCGACCACA");
    }

    @Test
    void oneSearcherServesManyThreads() {
        Searcher searcher = Searcher.dna().pattern("GATTACA").build();
        assertThat(IntStream.range(0, 2000).parallel())
                .allMatch(start ->
                        searcher.find("C".repeat(start) + "GATTACA").get(0).start() == start);
    }

    @Test
    void aFailedSearchLeavesNothingBehindForTheNext() {
        Searcher searcher = Searcher.dna().pattern("GATTACA").build();
        assertThatThrownBy(() -> searcher.find("C".repeat(300_000) + "GATT\nACA"))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContaining("index 300004");
        assertThat(searcher.find("")).isEmpty();
        assertThat(searcher.find("GATTACA")).extracting(Hit::start).containsExactly(0L);
    }

    @Test
    void badQueriesNameTheCause() {
        refuses(Searcher.dna(), "no pattern");
        refuses(Searcher.dna().pattern("p", ""), "'p' is empty");
        refuses(Searcher.dna().pattern("p", "ACEG"), "'E' at position 3");
        refuses(Searcher.protein().pattern("MK*"), "'*' at position 3");
        refuses(Searcher.dna().pattern("ACGT").mismatches(4), "fewer than 4 mismatches");
        refuses(Searcher.dna().pattern("ACGT").mismatches(1).edits(1), "exclude");
        refuses(Searcher.dna().pattern("ACGT").exact3Prime(5), "exact 3' end");
        refuses(Searcher.dna().pattern("A".repeat(1_000_001)), "limit of 1000000");
        refuses(Searcher.protein().pattern("MK").strands(Strands.MINUS), "minus strand");
    }

    private static void refuses(Searcher.Builder query, String cause) {
        assertThatThrownBy(query::build)
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContaining(cause);
    }
}
