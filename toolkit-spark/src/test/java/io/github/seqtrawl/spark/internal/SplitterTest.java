package io.github.seqtrawl.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import io.github.seqtrawl.PatternSyntax;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.SequenceInput;
import io.github.seqtrawl.io.internal.collect.TailHint;
import io.github.seqtrawl.io.internal.source.InputChain;
import io.github.seqtrawl.pcr.Pcr;
import io.github.seqtrawl.spark.internal.file.FileListing;
import io.github.seqtrawl.spark.internal.file.InputFile;
import io.github.seqtrawl.spark.internal.job.HitJob;
import io.github.seqtrawl.spark.internal.job.Job;
import io.github.seqtrawl.spark.internal.job.Portion;
import io.github.seqtrawl.spark.internal.job.ShippedSearch;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Compares the rows of a file's splits with those of the whole file. No cluster is needed for that. */
class SplitterTest {
    private static final Configuration HADOOP = new Configuration();
    private static final List<String> LINE_ENDS = List.of("\n", "\r\n", "\r");

    @TempDir
    Path folder;

    static Stream<ShippedSearch> searches() {
        Stream<Searcher.Builder> searchers = Stream.of(
                Searcher.dna().pattern("one", "A").pattern("long", "ACNNNNNNNNNNNNNNNNNNNNNNNNNNNNNG"),
                Searcher.dna().pattern("p", "ACGTAC").mismatches(2).pam("NG").skipMasked(),
                Searcher.dna().pattern("p", "ACGTAC").edits(2),
                Searcher.dna().pattern("p", "ACG").circular(),
                Searcher.dna().pattern("p", "A[CG]+T*").syntax(PatternSyntax.REGEX),
                Searcher.dna().pattern("p", "^.[ACG]").syntax(PatternSyntax.REGEX),
                Searcher.dna().pattern("p", "LX").translate());
        Stream<Pcr.Builder> reactions = Stream.of(
                Pcr.builder().pair("ACG", "TGC").maxLength(150),
                Pcr.builder().pair("ACG", "TGC").maxLength(150).multiplex(),
                Pcr.builder().pair("ACG", "TGC").maxLength(150).circular());
        return Stream.concat(
                searchers.map(each -> ShippedSearch.of(each.build())),
                reactions.map(each -> ShippedSearch.of(each.build())));
    }

    @ParameterizedTest
    @MethodSource("searches")
    void splitsGiveTheRowsOfTheWholeFile(ShippedSearch search) throws IOException {
        HitJob job = new HitJob(search);
        HitJob shipped = new Serialized<>(job).open();
        Random random = new Random(7);
        for (int round = 0; round < 9; round++) {
            InputFile file = write(untidyFasta(random, LINE_ENDS.get(round % 3)));
            List<Split> splits = split(file, job, 5 + random.nextInt(round < 3 ? 30 : 600));
            assertThat(splits).hasSizeGreaterThan(1);
            assertThat(rows(shipped, splits)).isNotEmpty().isEqualTo(rowsOfWhole(job, file));
        }
    }

    @Test
    void cutsALineThatIsLongerThanAnyHeader() throws IOException {
        // Some hit lies across every place where the line could be cut.
        String unit = "GATTACA" + "C".repeat(50_000);
        HitJob job = new HitJob(ShippedSearch.of(
                Searcher.dna().pattern("p", "GATTACA" + "N".repeat(50_003)).build()));
        InputFile file = write(">long\n" + unit.repeat(210) + "\n>next\n" + unit + unit);
        List<Split> splits = split(file, job, 1_000_000);
        assertThat(splits).anyMatch(split -> split.from() > 0 && split.from() < 10_000_000);
        assertThat(rows(job, splits)).hasSize(210).isEqualTo(rowsOfWhole(job, file));
    }

    @Test
    void aFaultHasTheLineNumberOfTheWholeFile() throws IOException {
        HitJob job = new HitJob(searches().findFirst().orElseThrow());
        Random random = new Random(11);
        for (String lineEnd : LINE_ENDS) {
            InputFile file = write(untidyFasta(random, lineEnd) + lineEnd + "AC!T" + lineEnd + ">z" + lineEnd + "A?");
            Throwable whole = catchThrowable(() -> rowsOfWhole(job, file));
            assertThatThrownBy(() -> split(file, job, 100))
                    .isInstanceOf(BadInputException.class)
                    .hasMessageContaining("line")
                    .hasMessage(whole.getMessage());
        }
    }

    private static String untidyFasta(Random random, String lineEnd) {
        StringBuilder fasta = new StringBuilder();
        for (int record = 0; record < 8; record++) {
            fasta.append(record % 4 == 3 ? " >" : ">").append(record % 3 == 0 ? "same" : "r" + record);
            fasta.append(" ACGT>".repeat(random.nextInt(12))).append(lineEnd);
            for (int lines = record == 2 ? 0 : random.nextInt(14); lines > 0; lines--) {
                fasta.append(random.nextInt(20) == 0 ? ";" : "");
                random.ints(random.nextInt(70), 0, 27)
                        .forEach(at ->
                                fasta.append("ACGT".repeat(6).concat("a 1").charAt(at)));
                fasta.append(lineEnd);
            }
        }
        return fasta.append("ACGTAC").toString();
    }

    private InputFile write(String fasta) throws IOException {
        Path file = Files.writeString(folder.resolve("in.fa"), fasta);
        return FileListing.list(List.of(file.toString()), HADOOP, note -> {}).get(0);
    }

    private static List<Split> split(InputFile file, Job<?> job, long rangeBytes) throws IOException {
        Splitter.Surveyor here = ranges -> {
            List<Survey> surveys = new ArrayList<>();
            for (Range range : ranges) {
                surveys.add(Survey.of(range, HADOOP));
            }
            return surveys;
        };
        return new Splitter(HADOOP, rangeBytes, here).split(List.of(file), job.division());
    }

    private static List<Row> rows(HitJob job, List<Split> splits) {
        List<Row> rows = new ArrayList<>();
        try (ShareSearch search = new ShareSearch(
                job.query(), new ReadOptions(false, null, null), new Share(0, splits), HADOOP, notes -> {})) {
            new ShareRows(job, RowForm.COLUMNS, List.of(), search).forEachRemaining(rows::add);
        }
        return rows;
    }

    private List<Row> rowsOfWhole(HitJob job, InputFile file) throws IOException {
        List<Row> rows = new ArrayList<>();
        try (InputStream in = Files.newInputStream(folder.resolve("in.fa"))) {
            InputChain reader = new InputChain(List.of(SequenceInput.of(file.name(), in)), 1);
            job.start(
                            new Portion(reader, UnaryOperator.identity(), TailHint.none()),
                            RowForm.COLUMNS.maker(job.resultType(), file.address()),
                            rows::add)
                    .deliverAll();
        }
        return rows;
    }
}
