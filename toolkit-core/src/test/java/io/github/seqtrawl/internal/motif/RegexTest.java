package io.github.seqtrawl.internal.motif;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.PatternSyntax;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.Strands;
import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.scan.Scanner;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The syntax of regular expressions and PROSITE patterns, and what their letters mean. */
class RegexTest {
    private static Searcher.Builder plusStrand(PatternSyntax syntax, String pattern) {
        return Searcher.dna().strands(Strands.PLUS).syntax(syntax).pattern(pattern);
    }

    private static String spans(Searcher.Builder builder, String text) {
        List<String> spans = builder.build().find(text).stream()
                .map(hit -> hit.start() + "-" + hit.end())
                .toList();
        return String.join(" ", spans);
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
            REGEX;            N+;          ACNNnnGTNNA; 2-6 8-10
            REGEX;            A|AC|ACG;    ACGAC;       0-3 3-5
            REGEX;            C*;          ACCA;        1-3
            REGEX;            (?i)tu;      UTUT;        0-2 2-4
            REGEX;            [^T]+;       ANUC-G;      0-2 3-4 5-6
            REGEX;            [A-C]{,2}G;  TACG;        1-4
            REGEX;            -+\\.\\*;    A--.*;       1-5
            REGEX;            [A-]+;       CA-AC;       1-4
            REGEX;            R;           AGR;         2-3
            DEGENERATE_REGEX; R+;          AGRNC;       0-3
            DEGENERATE_REGEX; [AG]N;       RNAC;        0-2 2-4
            DEGENERATE_REGEX; [^A]+;       CYNGRT;      0-2 3-4 5-6
            PROSITE;          R-x-{A};     ANCGAN;      0-3
            PROSITE;          GAx(0,2)C>.; GAGACC;      2-6
            """)
    void lettersMeanWhatTheManualSays(PatternSyntax syntax, String pattern, String text, String expected) {
        assertThat(spans(plusStrand(syntax, pattern), text)).isEqualTo(expected);
    }

    @Test
    void degenerateLettersFollowTheAmbiguityRule() {
        Searcher.Builder builder = plusStrand(PatternSyntax.DEGENERATE_REGEX, "A+");
        assertThat(spans(builder.ambiguity(Ambiguity.ANY), "ANRYA")).isEqualTo("0-3 4-5");
    }

    @Test
    void anUnknownResiduePassesAnExclusionButNoList() {
        Searcher.Builder glycosylation =
                Searcher.protein().syntax(PatternSyntax.PROSITE).pattern("N-{P}-[ST]-{P}");
        assertThat(spans(glycosylation, "NXSXWNAXAWN*SA")).isEqualTo("0-4");
    }

    @ParameterizedTest
    @CsvSource(delimiter = ';', quoteCharacter = '"', textBlock = """
            REGEX;   AC(?=G);             position 3 (at '(?=G)'): look-around
            REGEX;   (A)\\1;              position 4 (at '\\1'): back-references
            REGEX;   A\\w;                position 2 (at '\\w'): the only escapes
            REGEX;   A+?;                 position 3 (at '?'): lazy
            REGEX;   A{2}{3};             position 5 (at '{3}'): a repeat of a repeat
            REGEX;   A(CG;                position 2 (at '(CG'): '(' is never closed
            REGEX;   AC);                 position 3 (at ')'): ')' closes no group
            REGEX;   A[CG;                position 2 (at '[CG'): '[' is never closed
            REGEX;   A[];                 position 2 (at '[]'): the class is empty
            REGEX;   [T-A];               position 2 (at 'T-A]'): the range runs backwards
            REGEX;   *A;                  position 1 (at '*A'): '*' has nothing to repeat
            REGEX;   A{3,2};              position 2 (at '{3,2}'): the repeat's first number
            REGEX;   A{,};                position 2 (at '{,}'): a repeat is written
            REGEX;   ACE;                 position 3 (at 'E'): 'E' is not a DNA letter
            REGEX;   A C;                 position 2 (at ' C'): expected a letter
            REGEX;   ^$;                  matches no letter
            REGEX;   (A{1000}){1000};     limit of 50000 states
            REGEX;   A(){99999999999};    limit of 50000 states
            PROSITE; A-;                  position 3 (the end): expected a letter
            PROSITE; A-x(2;               position 4 (at '(2'): a repeat is written
            PROSITE; A-[CG;               position 6 (the end): expected a letter or ']'
            PROSITE; A>-C;                position 3 (at '-C'): expected the end
            PROSITE; A-<C;                position 3 (at '<C'): expected a letter
            PROSITE; A.C;                 position 3 (at 'C'): expected the end
            """)
    void errorsPointAtThePlace(PatternSyntax syntax, String pattern, String message) {
        assertThatThrownBy(plusStrand(syntax, pattern)::build)
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContaining(message);
    }

    @Test
    void deepNestingIsRefused() {
        assertThatThrownBy(plusStrand(PatternSyntax.REGEX, "(".repeat(100_000))::build)
                .hasMessageContaining("nest deeper");
    }

    @Test
    void aRunLongerThanManyChunksIsOneHitPerStrand() {
        Searcher.Builder gaps = Searcher.dna().syntax(PatternSyntax.REGEX).pattern("N+");
        assertThat(spans(gaps, "AC" + "N".repeat(5_000_000) + "GT")).isEqualTo("2-5000002 2-5000002");
    }

    /** Seeking a cut with every state alive at every letter would take minutes. */
    @Test
    void aLongCountedRepeatMatchesALongRun() {
        assertThat(spans(plusStrand(PatternSyntax.REGEX, "N{10000,}"), "A" + "N".repeat(1_000_000)))
                .isEqualTo("1-1000001");
    }

    /** Reading to the end from every start would take hours. */
    @Test
    void attemptsThatFailLateAreNotRepeated() {
        AtomicInteger hits = new AtomicInteger();
        plusStrand(PatternSyntax.REGEX, "A|A.*C")
                .build()
                .forEach("", "A".repeat(1_000_000), hit -> hits.addAndGet((int) (hit.end() - hit.start())));
        assertThat(hits).hasValue(1_000_000);
    }

    @Test
    void ordinaryPatternsHoldLittleTextBack() {
        byte[] text = Trial.text(new Random(1), "ACGT", 100_000).getBytes(US_ASCII);
        Searcher.Builder motifs = plusStrand(PatternSyntax.REGEX, "N+")
                .pattern("TTGACA.{15,19}TATAAT")
                .pattern("(CA){5,}")
                .pattern("^ATG")
                .strands(Strands.BOTH);
        Searcher.Builder frames =
                Searcher.dna().translate().syntax(PatternSyntax.REGEX).pattern("M[^*]{100,}\\*");
        for (Searcher.Builder builder : List.of(motifs, frames)) {
            Scanner scanner = CompiledSearcher.of(builder.build()).plan().scanner();
            int cut = scanner.settledEnd(text, 0, text.length);
            assertThat(scanner.contextStart(text, 0, cut, text.length)).isGreaterThan(text.length - 5000);
        }
    }

    @Test
    void aCircleIsOpenedWhereNoMatchIsCut() {
        assertThat(spans(plusStrand(PatternSyntax.REGEX, "N+").circular(), "NNACNGNNN"))
                .isEqualTo("4-5 6-11");
        assertThat(spans(plusStrand(PatternSyntax.REGEX, "N+").circular(), "NNNN"))
                .isEqualTo("0-4");
        assertThat(spans(plusStrand(PatternSyntax.REGEX, "ATG.*TAA").circular(), "CTAACCATGC"))
                .isEqualTo("6-14");
    }
}
