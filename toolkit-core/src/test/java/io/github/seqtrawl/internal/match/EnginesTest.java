package io.github.seqtrawl.internal.match;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.scan.MemorySearch;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the planner's choice and every engine of the main path to the oracle. */
class EnginesTest {
    private static final String PLANNER = "planner";
    private static final int[] LENGTHS = {1, 2, 4, 7, 8, 9, 15, 20, 28, 29, 33, 49, 63, 64, 65, 130};

    private record Case(
            Alphabet alphabet,
            Ambiguity ambiguity,
            String text,
            List<String> patterns,
            int mismatches,
            int exact3Prime,
            String pam,
            boolean circular) {
        static Case exactDna(String text, List<String> patterns) {
            return dna(text, patterns, 0);
        }

        static Case dna(String text, List<String> patterns, int mismatches) {
            return new Case(Alphabet.DNA, Ambiguity.STRICT, text, patterns, mismatches, 0, "", false);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {PLANNER, "bit-planes", "seed-filter", "aho-corasick"})
    void randomQueries(String engine) {
        int hits = 0;
        for (int seed = 0; seed < Integer.getInteger("rounds", 500); seed++) {
            Random random = new Random(seed);
            Case query = randomCase(random, engine.equals("aho-corasick"));
            hits += check(query, engine, 1 + random.nextInt(random.nextBoolean() ? 80 : 2000), "seed " + seed);
        }
        assertThat(hits).isGreaterThan(10_000);
    }

    @ParameterizedTest
    @ValueSource(strings = {PLANNER, "bit-planes", "seed-filter", "aho-corasick"})
    void hitsAtTileAndStripeBorders(String engine) {
        Random random = new Random(1);
        String text = letters(random, "ACGT", 70_000);
        List<String> patterns = new ArrayList<>();
        for (int border : new int[] {4096, 8192, 32_768, 65_536, 70_000 - 25}) {
            for (int before : new int[] {25, 24, 12, 1, 0}) {
                patterns.add(text.substring(border - before, border - before + 25));
            }
        }
        int mismatches = engine.equals("aho-corasick") ? 0 : 2;
        assertThat(check(Case.dna(text, patterns, mismatches), engine, 1 << 20, engine))
                .isEqualTo(25);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6})
    void manyPrimersWithAsManyChangesAsAllowed(int mismatches) {
        Random random = new Random(mismatches);
        String text = letters(random, "ACGT", 3000);
        List<String> patterns = IntStream.range(0, 300)
                .mapToObj(index -> changed(random, piece(random, text, 20 + random.nextInt(12)), "ACGT", mismatches))
                .toList();
        assertThat(check(Case.dna(text, patterns, mismatches), "seed-filter", 1000, ""))
                .isGreaterThanOrEqualTo(300);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4})
    void hitsAtBothEndsOfReadsOfEveryLength(int mismatches) {
        Random random = new Random(mismatches);
        for (int length = 20; length < 600; length++) {
            String text = letters(random, "ACGT", length);
            int width = Math.min(length, 20 + random.nextInt(60));
            List<String> patterns = List.of(
                    changed(random, text.substring(0, width), "ACGT", mismatches),
                    changed(random, text.substring(length - width), "ACGT", mismatches));
            assertThat(check(Case.dna(text, patterns, mismatches), "bit-planes", 1000, "length " + length))
                    .isGreaterThanOrEqualTo(2);
        }
    }

    /** The letters of the text are such that many pass for a base in the bits that are sampled. */
    @ParameterizedTest
    @ValueSource(ints = {15, 18, 19, 22, 23, 24, 63, 64, 65, 255})
    void aFewExactPrimersAreFoundAtEveryPhaseOfTheSampling(int length) {
        Random random = new Random(length);
        for (int lead = 0; lead < 70; lead++) {
            String primer = lead % 3 == 0
                    ? letters(random, "ACGT", 1 + lead % 5).repeat(length).substring(0, length)
                    : letters(random, "ACGT", length);
            String other = letters(random, "ACGT", length + random.nextInt(30));
            String text = letters(random, "ACGTNY", lead)
                    + primer.repeat(2)
                    + primer.replace('G', 'N').replace('A', 'Y')
                    + other
                    + letters(random, "ACGTNY", random.nextInt(40))
                    + primer.replace('T', 'U').toLowerCase(Locale.ROOT);
            Case query = Case.exactDna(text, List.of(primer, other));
            assertThat(searcher(query, PLANNER).explain()).contains("unpacked");
            assertThat(check(query, PLANNER, 1 + random.nextInt(2 * text.length()), "lead " + lead))
                    .isGreaterThanOrEqualTo(4);
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 3})
    void aLongPatternIsFoundAcrossTheFlawsAndTheEndOfARepeat(int mismatches) {
        Random random = new Random(mismatches);
        for (int round = 0; round < 30; round++) {
            String run = letters(random, "ACGT", 1 + round % 6).repeat(150).substring(0, 150);
            String flaw = letters(random, "ACGT", mismatches);
            String text = run + flaw + run.substring(mismatches) + letters(random, "ACGT", 100);
            List<String> patterns = List.of(run.substring(0, 70), text.substring(240, 320));
            for (String engine : List.of("bit-planes", "seed-filter")) {
                assertThat(check(Case.dna(text, patterns, mismatches), engine, 500, "round " + round))
                        .isPositive();
            }
        }
    }

    @Test
    void patternsFullOfNDoNotBlowUpTheSeeds() {
        Random random = new Random(2);
        String text = letters(random, "ACGT", 2000);
        List<String> patterns = new ArrayList<>();
        for (int index = 0; index < 200; index++) {
            patterns.add(
                    piece(random, text, 24).replaceAll(index == 77 ? "(.)..." : "^.", index == 77 ? "$1NNN" : "R"));
        }
        patterns.add("N".repeat(40));
        patterns.add("AC" + "N".repeat(300) + "GT");
        patterns.add(piece(random, text, 72).replaceAll("(.)..", "$1NN"));
        for (String engine : List.of(PLANNER, "seed-filter")) {
            check(Case.dna(text, patterns, 1), engine, 700, engine);
        }
    }

    @Test
    void patternsWithACommonAdapterGoToTheAutomaton() {
        Random random = new Random(3);
        String adapter = letters(random, "ACGT", 60);
        List<String> patterns = IntStream.range(0, 500)
                .mapToObj(index -> adapter + letters(random, "ACGT", 10))
                .toList();
        Case query = Case.exactDna(String.join("", patterns.subList(0, 30)), patterns);
        assertThat(check(query, PLANNER, 500, "")).isGreaterThanOrEqualTo(30);
        assertThat(searcher(query, PLANNER).explain()).contains("aho-corasick for", "share their seeds");
    }

    @Test
    void aFloodOfHitsIsSlicedWithoutLoss() {
        Case query = Case.exactDna("A".repeat(30_000), List.of("AAAA", "A", "TT", "N", "A".repeat(100)));
        assertThat(check(query, PLANNER, 1 << 20, "")).isEqualTo(29_997 + 30_000 + 29_999 + 60_000 + 29_901);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7, 32, 33})
    void longRunsOfAUnitGiveEveryHit(int period) {
        Random random = new Random(period);
        String unit = letters(random, "ACGT", period);
        String run = unit.repeat(11_000 / period);
        String text = run + letters(random, "ACGT", 50) + run + "N".repeat(10_000) + run.substring(0, 3000);
        List<String> patterns = new ArrayList<>(List.of(text.substring(10_980, 11_020), "NNNNNNNN" + unit));
        for (int length : new int[] {9, 20, 70}) {
            patterns.add(changed(random, piece(random, run, length), "ACGT", 1));
        }
        for (int chunkLetters : new int[] {2500, 1 << 20}) {
            assertThat(check(Case.dna(text, patterns, 1), PLANNER, chunkLetters, unit))
                    .isGreaterThan(2000);
        }
    }

    @Test
    void oneLongPatternGoesToASkippingClassic() {
        String text = letters(new Random(5), "ACGT", 3000);
        Case query = Case.exactDna(text + "n" + text, List.of(text.substring(700, 1000)));
        assertThat(check(query, PLANNER, 800, "")).isEqualTo(2);
        assertThat(searcher(query, PLANNER).explain()).contains("turbo-reverse-factor");
    }

    @Test
    void thePlannerPicksByTheShapeOfTheQuery() {
        Random random = new Random(4);
        assertThat(planFor(random, 1, 20, 2)).startsWith("bit-planes");
        assertThat(planFor(random, 500, 6, 0)).startsWith("aho-corasick");
        assertThat(planFor(random, 5000, 25, 0)).startsWith("seed-filter");
        assertThat(planFor(random, 200, 22, 2)).startsWith("seed-filter");
    }

    @Test
    void aNamedEngineRefusesWhatItCannotServe() {
        assertThatThrownBy(() -> searcher(Case.exactDna("", List.of("ACN")), "aho-corasick"))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContaining("aho-corasick");
        assertThatThrownBy(() -> searcher(Case.exactDna("", List.of("ACG")), "guess"))
                .isInstanceOf(InvalidQueryException.class)
                .hasMessageContaining("'guess'");
    }

    private static String planFor(Random random, int count, int length, int mismatches) {
        List<String> patterns = IntStream.range(0, count)
                .mapToObj(index -> letters(random, "ACGT", length))
                .toList();
        return searcher(Case.dna("", patterns, mismatches), PLANNER).explain();
    }

    private static CompiledSearcher searcher(Case query, String engine) {
        Searcher.Builder builder = Searcher.builder(query.alphabet())
                .ambiguity(query.ambiguity())
                .mismatches(query.mismatches())
                .exact3Prime(query.exact3Prime())
                .pam(query.pam());
        query.patterns().forEach(builder::pattern);
        if (query.circular()) {
            builder.circular();
        }
        if (!engine.equals(PLANNER)) {
            builder.algorithm(engine);
        }
        return CompiledSearcher.of(builder.build());
    }

    private static int check(Case query, String engine, int chunkLetters, String label) {
        CompiledSearcher searcher = searcher(query, engine);
        List<String> found = new ArrayList<>();
        new MemorySearch(searcher::plan, chunkLetters)
                .search(
                        "s",
                        query.text(),
                        site -> found.add(site.start + " " + site.end() + " " + site.pattern + " "
                                + searcher.toResult(site).strand().symbol() + " " + site.distance));
        List<String> expected = new Oracle(query.alphabet(), query.ambiguity())
                .hits(
                        query.text(),
                        query.patterns(),
                        query.mismatches(),
                        query.exact3Prime(),
                        query.pam(),
                        query.circular());
        assertThat(found).as(label).isEqualTo(expected);
        return found.size();
    }

    private static Case randomCase(Random random, boolean plainAndExact) {
        Alphabet alphabet = random.nextInt(4) == 0 ? Alphabet.PROTEIN : Alphabet.DNA;
        String plain = alphabet == Alphabet.DNA ? "ACGT" : "ACDEFGHIKLMNPQRSTVWYUO";
        String ambiguous = alphabet == Alphabet.DNA ? "RYSWKMBDHVNNN" : "BZJXX";
        String clean = random.nextInt(3) == 0
                ? changed(random, letters(random, plain, 1 + random.nextInt(5)).repeat(150), plain, 3)
                : letters(random, plain, 1 + random.nextInt(700));
        int shortest = LENGTHS[random.nextInt(LENGTHS.length)];
        int mismatches = plainAndExact ? 0 : random.nextInt(Math.min(shortest, random.nextInt(20) == 0 ? 80 : 5));
        List<String> patterns = new ArrayList<>();
        for (int count = 1 + random.nextInt(random.nextBoolean() ? 3 : 40); count > 0; count--) {
            String pattern = piece(random, clean, shortest + (random.nextBoolean() ? 0 : random.nextInt(20)));
            pattern = alphabet == Alphabet.DNA && random.nextBoolean() ? Oracle.reverseComplement(pattern) : pattern;
            pattern = changed(random, pattern, plain, random.nextInt(mismatches + 2));
            int blurred = plainAndExact || random.nextBoolean() ? 0 : random.nextInt(1 + pattern.length() / 2);
            patterns.add(changed(random, pattern, ambiguous, blurred));
        }
        String text = changed(random, clean, ambiguous + "U-.*XE", random.nextBoolean() ? 0 : random.nextInt(20));
        int maskedFrom = random.nextInt(text.length());
        return new Case(
                alphabet,
                random.nextInt(3) == 0 ? Ambiguity.ANY : Ambiguity.STRICT,
                text.substring(0, maskedFrom) + text.substring(maskedFrom).toLowerCase(Locale.ROOT),
                patterns,
                mismatches,
                random.nextInt(4) == 0 ? random.nextInt(shortest + 1) : 0,
                !plainAndExact && alphabet == Alphabet.DNA && random.nextInt(6) == 0 ? "NRG" : "",
                random.nextInt(3) == 0);
    }

    private static String letters(Random random, String from, int length) {
        StringBuilder letters = new StringBuilder();
        random.ints(length, 0, from.length()).forEach(index -> letters.append(from.charAt(index)));
        return letters.toString();
    }

    /** Returns a stretch of a text, which may wrap round a short one. */
    private static String piece(Random random, String text, int length) {
        boolean wraps = text.length() < 1000;
        int start = random.nextInt(wraps ? text.length() : text.length() - length);
        return text.repeat(2 + length / text.length()).substring(start, start + length);
    }

    private static String changed(Random random, String text, String letters, int changes) {
        char[] changed = text.toCharArray();
        for (int count = 0; count < changes; count++) {
            changed[random.nextInt(changed.length)] = letters.charAt(random.nextInt(letters.length()));
        }
        return new String(changed);
    }
}
