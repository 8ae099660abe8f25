package io.github.seqtrawl.internal.motif;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.Hit;
import io.github.seqtrawl.PatternSyntax;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.Strands;
import io.github.seqtrawl.internal.classic.Words;
import io.github.seqtrawl.sequence.Motif;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** Holds {@link Motif} to the patterns' definitions and to the searcher, on every short sequence. */
class MotifOracleTest {
    private static final int MOTIFS = 40;

    /** A motif, and by another route the stretches that it matches in any sequence, and in each one that is tried. */
    private record Subject(Motif motif, Function<String, BitSet> matches, List<BitSet> matchesInTried) {}

    @Test
    void agreesWithTheDefinitionsAcrossBothLanguages() {
        Random random = new Random(1);
        List<String> tried = Words.all("ACD-*", 1, 5);
        List<Subject> subjects = new ArrayList<>();
        while (subjects.size() < MOTIFS + 20) {
            PatternSyntax syntax = random.nextBoolean() ? PatternSyntax.PROSITE : PatternSyntax.REGEX;
            RandomPattern pattern = randomPattern(random, syntax, "AC");
            Motif motif = Motif.of(Alphabet.PROTEIN, syntax, pattern.text());
            subjects.add(subject(motif, sequence -> definedMatches(pattern, sequence), tried));
        }
        assertAgreement(subjects, tried);
    }

    @ParameterizedTest
    @CsvSource({
        "DNA, REGEX, STRICT, ACnU, AcTuNE",
        "DNA, DEGENERATE_REGEX, STRICT, AgRNI, AgCRnE",
        "DNA, DEGENERATE_REGEX, ANY, AgRYN, AgCRnE",
        "DNA, PROSITE, STRICT, AgRU, AgTRnE",
        "DNA, PROSITE, ANY, AgRU, AgTRnE",
        "PROTEIN, DEGENERATE_REGEX, STRICT, DnBX, DnBxU*",
        "PROTEIN, PROSITE, STRICT, DnB, DnBxU*",
        "PROTEIN, PROSITE, ANY, DnB, DnBxU*"
    })
    void agreesWithTheSearcher(
            Alphabet alphabet, PatternSyntax syntax, Ambiguity ambiguity, String motifLetters, String textLetters) {
        Random random = new Random(2);
        List<String> tried = Words.all(textLetters + "-", 1, 3);
        List<Subject> subjects = new ArrayList<>();
        while (subjects.size() < MOTIFS) {
            Searcher searcher = Searcher.builder(alphabet)
                    .syntax(syntax)
                    .ambiguity(ambiguity)
                    .strands(Strands.PLUS)
                    .pattern(randomPattern(random, syntax, motifLetters).text())
                    .build();
            subjects.add(subject(Motif.allOf(searcher).get(0), sequence -> searchedMatches(searcher, sequence), tried));
        }
        assertAgreement(subjects, tried);
    }

    @ParameterizedTest
    @EnumSource(names = {"DEGENERATE_REGEX", "PROSITE"})
    void equivalentMotifsHaveTheSameHitsAndImpliedOnesOverlapThemAll(PatternSyntax syntax) {
        Random random = new Random(3);
        Searcher.Builder builder = Searcher.dna().syntax(syntax);
        for (int count = 0; count < 3 * MOTIFS; count++) {
            builder.pattern(randomPattern(random, syntax, "AGR").text());
        }
        Searcher searcher = builder.build();
        List<Motif> motifs = Motif.allOf(searcher);
        Map<Motif, Motif> redundant = Motif.redundant(motifs);
        assertThat(redundant).hasSizeGreaterThan(MOTIFS);
        for (int round = 0; round < 30; round++) {
            Map<Motif, List<Hit>> hits = searcher.find(Words.random(random, "AAaGGgCTuRN-", 1 + round)).stream()
                    .collect(Collectors.groupingBy(hit -> motifs.get(hit.patternIndex())));
            redundant.forEach((narrow, wide) -> {
                List<Hit> narrowHits = hits.getOrDefault(narrow, List.of());
                List<Hit> wideHits = hits.getOrDefault(wide, List.of());
                assertThat(narrowHits).allMatch(hit -> wideHits.stream().anyMatch(other -> overlap(hit, other)));
                if (wide.implies(narrow)) {
                    assertThat(places(narrowHits)).as("%s and %s", narrow, wide).isEqualTo(places(wideHits));
                }
            });
        }
    }

    private static void assertAgreement(List<Subject> subjects, List<String> tried) {
        int implied = 0;
        int disjoint = 0;
        for (Subject first : subjects) {
            for (Subject second : subjects) {
                Optional<String> without = first.motif().witnessWithout(second.motif());
                Optional<String> with = first.motif().witnessWith(second.motif());
                assertShortest(without, first, second, tried, MotifOracleTest::hasMore);
                assertShortest(with, first, second, tried, BitSet::intersects);
                implied += without.isEmpty() ? 1 : 0;
                disjoint += with.isEmpty() ? 1 : 0;
            }
        }
        assertThat(List.of(implied, disjoint)).allMatch(count -> count > 1.5 * subjects.size());
        assertRedundancy(subjects.stream().map(Subject::motif).toList());
    }

    private static void assertShortest(
            Optional<String> witness,
            Subject first,
            Subject second,
            List<String> tried,
            BiPredicate<BitSet, BitSet> shows) {
        String question = first.motif() + " and " + second.motif() + " gave " + witness;
        witness.ifPresent(sequence -> assertThat(shows.test(
                        first.matches().apply(sequence), second.matches().apply(sequence)))
                .as(question)
                .isTrue());
        int length = witness.map(String::length).orElse(Integer.MAX_VALUE);
        assertThat(IntStream.range(0, tried.size())
                        .takeWhile(index -> tried.get(index).length() < length)
                        .filter(index -> shows.test(
                                first.matchesInTried().get(index),
                                second.matchesInTried().get(index)))
                        .mapToObj(tried::get))
                .as(question)
                .isEmpty();
    }

    private static void assertRedundancy(List<Motif> motifs) {
        Map<Motif, Motif> redundant = Motif.redundant(motifs);
        List<Motif> expected = motifs.stream()
                .filter(motif -> motifs.stream()
                        .anyMatch(other -> motif.implies(other)
                                && (motifs.indexOf(other) < motifs.indexOf(motif) || !other.implies(motif))))
                .toList();
        assertThat(redundant.keySet()).containsExactlyElementsOf(expected);
        redundant.forEach((motif, kept) ->
                assertThat(motif.implies(kept) && !expected.contains(kept)).isTrue());
    }

    private static Subject subject(Motif motif, Function<String, BitSet> matches, List<String> tried) {
        return new Subject(motif, matches, tried.stream().map(matches).toList());
    }

    private static RandomPattern randomPattern(Random random, PatternSyntax syntax, String letters) {
        return syntax == PatternSyntax.PROSITE
                ? RandomPattern.prosite(random, letters, true)
                : RandomPattern.regex(random, letters, true);
    }

    private static BitSet definedMatches(RandomPattern pattern, String sequence) {
        BitSet matches = new BitSet();
        for (int start = 0; start < sequence.length(); start++) {
            BitSet starts = new BitSet();
            starts.set(start);
            BitSet ends = pattern.meaning().apply(sequence, starts);
            for (int end = start + 1; end <= sequence.length(); end++) {
                matches.set(start * sequence.length() + end, ends.get(end));
            }
        }
        return matches;
    }

    /** A search shows only the longest match, so each stretch is searched between gap signs, which no motif here reads. */
    private static BitSet searchedMatches(Searcher searcher, String sequence) {
        BitSet matches = new BitSet();
        for (int start = 0; start < sequence.length(); start++) {
            for (int end = start + 1; end <= sequence.length(); end++) {
                String before = start == 0 ? "" : "-";
                String stretch = sequence.substring(start, end);
                String rest = sequence.substring(end);
                String after = rest.isEmpty() || rest.equals("*") ? rest : "-";
                matches.set(
                        start * sequence.length() + end,
                        searcher.find(before + stretch + after).stream()
                                .anyMatch(hit -> hit.start() == before.length()
                                        && hit.end() == before.length() + stretch.length()));
            }
        }
        return matches;
    }

    private static boolean hasMore(BitSet matches, BitSet others) {
        return matches.stream().anyMatch(match -> !others.get(match));
    }

    private static boolean overlap(Hit hit, Hit other) {
        return hit.strand() == other.strand() && hit.start() < other.end() && other.start() < hit.end();
    }

    private static List<String> places(List<Hit> hits) {
        return hits.stream()
                .map(hit -> hit.start() + ":" + hit.end() + hit.strand())
                .toList();
    }
}
