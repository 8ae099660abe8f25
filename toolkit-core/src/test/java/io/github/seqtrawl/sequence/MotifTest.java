package io.github.seqtrawl.sequence;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatExceptionOfType;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.PatternSyntax;
import io.github.seqtrawl.Searcher;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MotifTest {
    @Test
    void comparesAsTheManualShows() {
        Motif loop = prosite("[AG]-x(4)-G-K-[ST]");
        Motif strict = prosite("G-x(2)-G-x-G-K-T");
        assertThat(strict.implies(loop)).isTrue();
        assertThat(loop.witnessWithout(strict)).contains("AAAAAGKS");
        assertThat(loop.witnessWith(strict)).contains("GAAGAGKT");
        assertThat(loop.isEquivalentTo(Motif.of(Alphabet.PROTEIN, PatternSyntax.REGEX, "[AG].{4}GK[ST]")))
                .isTrue();
        assertThat(loop.isEquivalentTo(strict) || strict.isEquivalentTo(loop)).isFalse();
    }

    @Test
    void listsRedundantMotifsAsTheManualShows() {
        Searcher sites = Searcher.dna()
                .syntax(PatternSyntax.DEGENERATE_REGEX)
                .pattern("EcoRI", "GAATTC")
                .pattern("ApoI", "RAATTY")
                .pattern("BamHI", "GGATCC")
                .build();
        assertThat(Motif.redundant(Motif.allOf(sites))).hasToString("{EcoRI=ApoI}");
    }

    /** These are the rows of the manual's table, and more. */
    @ParameterizedTest
    @CsvSource({
        "DNA, DEGENERATE_REGEX, R, A|G, R",
        "DNA, REGEX, ., [ACGT], N",
        "DNA, REGEX, acgu, ACGT,",
        "PROTEIN, PROSITE, M-K, <M-K, -MK",
        "PROTEIN, PROSITE, K-D-E-L, K-D-E-L>, KDEL-",
        "PROTEIN, PROSITE, R-G-D-x, R-G-D, RGDA",
        "DNA, DEGENERATE_REGEX, GGATC, GATCC, GGATC",
        "DNA, REGEX, A-*, A-*$, A.",
        "DNA, REGEX, (AA)*, (AA)+,",
        "DNA, REGEX, (AA)*$, C, AA",
        "DNA, REGEX, A^C, G,"
    })
    void givesAShortestWitness(
            Alphabet alphabet, PatternSyntax syntax, String first, String second, @Nullable String witness) {
        assertThat(Motif.of(alphabet, syntax, first).witnessWithout(Motif.of(alphabet, syntax, second)))
                .isEqualTo(Optional.ofNullable(witness));
    }

    @Test
    void onlyPrositeEndsAProteinBeforeItsStopSign() {
        Motif atEnd = Motif.of(Alphabet.PROTEIN, PatternSyntax.REGEX, "KDEL$");
        assertThat(prosite("K-D-E-L>").witnessWithout(atEnd)).contains("KDEL*");
        assertThat(atEnd.implies(prosite("K-D-E-L>"))).isTrue();
        assertThat(prosite("K>").witnessWith(Motif.of(Alphabet.PROTEIN, PatternSyntax.REGEX, "K\\*")))
                .isEmpty();
    }

    @Test
    void theMotifsOfATranslatingSearcherAreProtein() {
        Searcher translating = Searcher.dna()
                .translate()
                .syntax(PatternSyntax.PROSITE)
                .pattern("N-x")
                .build();
        assertThat(Motif.allOf(translating).get(0).isEquivalentTo(prosite("N-x(1)")))
                .isTrue();
    }

    @Test
    void aMotifListedTwiceIsNotRedundantWithItself() {
        Motif motif = prosite("R-G-D");
        assertThat(Motif.redundant(List.of(motif, motif))).isEmpty();
        assertThat(Motif.redundant(List.of())).isEmpty();
    }

    @Test
    void refusesPlainPatternsAndMixedAlphabets() {
        assertRefused(() -> Motif.of(Alphabet.DNA, PatternSyntax.PLAIN, "GANTC"), "use the syntax DEGENERATE_REGEX");
        assertRefused(() -> prosite("N-{P"), "pattern 'N-{P'");
        Motif dna = Motif.of(Alphabet.DNA, PatternSyntax.PROSITE, "G-A");
        assertRefused(() -> dna.implies(prosite("G-A")), "one is for DNA and the other for protein");
        assertRefused(() -> Motif.redundant(List.of(dna, prosite("W"))), "one is for DNA and the other for protein");
    }

    @Test
    void refusesPastItsLimits() {
        assertRefused(
                () -> regex(".*A.{700}").witnessWith(regex(".*C.{700}")),
                "pattern '.*A.{700}' cannot be compared with pattern '.*C.{700}': it takes more than the limit of 200000 states");
        assertRefused(() -> regex("[AC]{31,}").implies(regex(".*A.{30}|.*C.{30}")), "limit of 10000000 steps");
        assertRefused(() -> Motif.redundant(List.of(regex("(A?){9000}C"))), "cannot be compared with any other");
    }

    @Test
    void comparesMotifsWithManyWideGaps() {
        Motif narrow = prosite("C-x(2,3)-C-x(6,14)-C-x(3,4)-C-x(2,10)-C-x(9,16)-C");
        Motif wide = prosite("C-x(2,3)-C-x(6,14)-C-x(3,4)-C-x(2,11)-C-x(9,16)-C");
        assertThat(narrow.implies(wide)).isTrue();
        assertThat(wide.witnessWithout(narrow)).contains("CAACAAAAAACAAAC" + "A".repeat(11) + "CAAAAAAAAAC");
    }

    private static Motif regex(String text) {
        return Motif.of(Alphabet.DNA, PatternSyntax.REGEX, text);
    }

    private static Motif prosite(String text) {
        return Motif.of(Alphabet.PROTEIN, PatternSyntax.PROSITE, text);
    }

    private static void assertRefused(Runnable call, String message) {
        assertThatExceptionOfType(InvalidQueryException.class)
                .isThrownBy(call::run)
                .withMessageContaining(message);
    }
}
