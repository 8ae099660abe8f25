package io.github.seqtrawl.spark;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.FileAssay;
import io.github.seqtrawl.io.FileSearch;
import io.github.seqtrawl.io.HitFormat;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.io.PrimerFile;
import io.github.seqtrawl.pcr.AssayPanel;
import io.github.seqtrawl.pcr.Pcr;
import io.github.seqtrawl.spark.internal.Cluster;
import io.github.seqtrawl.spark.internal.RowForm;
import io.github.seqtrawl.spark.internal.file.InputFile;
import io.github.seqtrawl.spark.internal.job.HitJob;
import io.github.seqtrawl.spark.internal.job.ShippedSearch;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The library on Spark within this process. CI also submits the jar to executors in processes of their own. */
class SparkSearchTest {
    private static final Path LAMBDA = Path.of("../examples/data/lambda.fa");
    private static SparkSession spark;

    @TempDir
    Path folder;

    @BeforeAll
    static void startSpark() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", "false")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.sql.files.maxPartitionBytes", "10k")
                .config("spark.sql.warehouse.dir", "target/warehouse")
                .getOrCreate();
    }

    @AfterAll
    static void stopSpark() {
        spark.stop();
    }

    @Test
    void hitsAreThoseOfOneMachineAndSurviveParquet() throws IOException {
        Searcher searcher =
                Searcher.dna().pattern("a\tb", "GAATTCA").mismatches(1).build();
        ByteArrayOutputStream bed = new ByteArrayOutputStream();
        FileSearch.of(searcher).write(LAMBDA, HitFormat.BED, bed);

        Dataset<Row> hits = SparkSearch.find(spark, searcher, List.of(LAMBDA.toString()));
        String saved = folder.resolve("hits").toString();
        hits.write().parquet(saved);

        assertThat(hits.rdd().getNumPartitions()).isEqualTo(5);
        assertThat(SparkSearch.toBed(hits).collectAsList())
                .isNotEmpty()
                .isEqualTo(bed.toString(UTF_8).lines().toList());
        assertThat(spark.read().parquet(saved).collectAsList())
                .containsExactlyInAnyOrderElementsOf(hits.collectAsList());
    }

    @Test
    void productsComeFromEveryVisibleFileOfAFolder() throws IOException {
        Files.writeString(folder.resolve("b.fa"), ">b\nCCGATTACAGGGGTTCAGTCC\n");
        Files.writeString(folder.resolve("a.fq"), "@a\nGATTACATTCAGT\n+\nIIIIIIIIIIIII\n");
        Files.writeString(folder.resolve("_SUCCESS"), "not a sequence");
        Pcr pcr = Pcr.builder().pair("p", "GATTACA", "ACTGAA").build();

        Dataset<Row> products = SparkSearch.pcr(spark, pcr, List.of(folder.toString()));

        assertThat(SparkSearch.toBed(products).collectAsList())
                .containsExactly("a\t0\t13\tp\t0\t+", "b\t2\t19\tp\t0\t+");
    }

    @Test
    void theSchemasAreThoseThatWerePromised() throws IOException {
        List<String> paths = List.of(LAMBDA.toString());
        String place = "source STRING, sequenceId STRING, start BIGINT, end BIGINT, strand STRING, ";
        assertThat(SparkSearch.find(
                                spark, Searcher.dna().pattern("ACGT").edits(1).build(), paths)
                        .schema())
                .isEqualTo(StructType.fromDDL(
                        place + "patternIndex INT, patternName STRING, pattern STRING, matched STRING,"
                                + " distance INT, cigar STRING, score DOUBLE, pValue DOUBLE, frame INT"));
        assertThat(SparkSearch.pcr(spark, Pcr.builder().pair("ACGT", "ACGT").build(), paths)
                        .schema())
                .isEqualTo(StructType.fromDDL(place + "pairIndex INT, pairName STRING, forwardPrimer STRING,"
                        + " forwardMismatches INT, reversePrimer STRING, reverseMismatches INT, sequence STRING"));
    }

    @Test
    void assaysAreThoseOfOneMachineInTypedColumns() throws IOException {
        Pcr.Builder builder = Pcr.builder().mismatches(1);
        PrimerFile.read(Path.of("../examples/data/qpcr.csv")).addTo(builder);
        AssayPanel panel = builder.buildAssays();
        Path isolates = Path.of("../examples/data/isolates.fa");
        List<Row> expected = new ArrayList<>();
        FileAssay.of(panel)
                .forEach(
                        isolates,
                        result -> expected.add(RowFactory.create(
                                result.genome(),
                                result.verdict().toString(),
                                result.sequenceId().orElse(null),
                                result.start().isPresent() ? result.start().getAsLong() : null,
                                result.probe()
                                        .map(site -> site.perfectTm().orElseThrow())
                                        .orElse(null),
                                "file:" + isolates.toAbsolutePath().normalize())));
        SparkSearch search = SparkSearch.in(withRanges("2k"), List.of(isolates.toString()));

        Dataset<Row> rows = search.assay(panel);

        assertThat(rows.rdd().getNumPartitions()).isGreaterThan(2);
        assertThat(rows.select("genome", "verdict", "sequenceId", "start", "probeTm", "source")
                        .collectAsList())
                .hasSize(6)
                .isEqualTo(expected);
        assertThat(search.summary(panel).first().<Long>getAs("genomes")).isEqualTo(6);
        assertThat(search.per(Per.FILE).summary(panel).first().toSeq().mkString(" "))
                .isEqualTo("terA 1 1 0 0 0 0");
        assertThat(search.variants(panel).first().<String>getAs("firstGenome"))
                .isEqualTo(expected.get(0).get(0));
    }

    @Test
    void countsGoByGenomeAndHitsDoNot() throws IOException {
        Searcher searcher = Searcher.dna()
                .pattern("EcoRI", "GAATTC")
                .pattern("NotI", "GCGGCCGC")
                .build();
        SparkSearch search = SparkSearch.in(spark, List.of(LAMBDA.toString()));
        assertThat(search.count(searcher).collectAsList())
                .containsExactly(RowFactory.create("EcoRI", 10L), RowFactory.create("NotI", 0L));
        Dataset<Row> byFile = search.per(Per.FILE).countByDistance(searcher);
        assertThat(byFile.schema())
                .isEqualTo(StructType.fromDDL("genome STRING, patternName STRING, count BIGINT, distance0 BIGINT"));
        assertThat(byFile.first()).isEqualTo(RowFactory.create(LAMBDA.toString(), "EcoRI", 10L, 10L));
        assertThatThrownBy(() -> search.per(Per.FILE).find(searcher)).isInstanceOf(InvalidQueryException.class);
    }

    @Test
    void aNoteComesOnceHoweverOftenTheDatasetIsUsed() throws IOException {
        List<String> notes = new CopyOnWriteArrayList<>();
        Pcr tailed =
                Pcr.builder().pair("tailed", "GATTACA".repeat(6), "ACTGAACTGA").build();
        Dataset<Row> counts = SparkSearch.in(spark, List.of(LAMBDA.toString()))
                .withNotes(notes::add)
                .per(Per.RECORD)
                .count(tailed);
        assertThat(counts.count()).isEqualTo(counts.collectAsList().size());
        assertThat(notes).singleElement().asString().startsWith("'tailed' has no product");
    }

    @Test
    void thereAreNoMorePartsThanSparkCanNumberInOrder() throws IOException {
        Cluster cluster = new Cluster(spark, note -> {});
        InputFile file = cluster.list(List.of(LAMBDA.toString())).get(0);
        InputFile rangeSized = new InputFile(file.name(), file.location(), 10_000);
        HitJob job = new HitJob(ShippedSearch.of(Searcher.dna().pattern("ACGT").build()));
        Dataset<Row> rows = cluster.run(
                job, Collections.nCopies(100_001, rangeSized), cluster.readOptions(null, null), RowForm.COLUMNS);
        assertThat(rows.rdd().getNumPartitions()).isEqualTo(100_000);
    }

    private static SparkSession withRanges(String size) {
        SparkSession session = spark.newSession();
        session.conf().set("spark.sql.files.maxPartitionBytes", size);
        return session;
    }

    @Test
    void aProteinIsNotSearchedAsDna() throws IOException {
        Path file = Files.writeString(folder.resolve("p.fa"), ">p\nMKLLEFPQGATTACALLEFIPQ\n");
        Searcher searcher = Searcher.dna().pattern("GATTACA").build();
        assertThatThrownBy(SparkSearch.find(spark, searcher, List.of(file.toString()))::count)
                .hasMessageContaining("holds protein");
        assertThat(SparkSearch.in(spark, List.of(file.toString()))
                        .withAlphabet(Alphabet.DNA)
                        .find(searcher)
                        .count())
                .isEqualTo(1);
        SparkSession unchecked = spark.newSession();
        unchecked.conf().set("spark.seqtrawl.checkAlphabet", "false");
        assertThat(SparkSearch.find(unchecked, searcher, List.of(file.toString()))
                        .first()
                        .toSeq()
                        .mkString(" "))
                .endsWith("p 8 15 + 0 GATTACA GATTACA GATTACA 0 null null null null");
    }

    @Test
    void aGlobThatMatchesNothingIsRefused() {
        Searcher searcher = Searcher.dna().pattern("p", "ACGT").build();
        assertThatThrownBy(() -> SparkSearch.find(spark, searcher, List.of(folder + "/*.fa")))
                .isInstanceOf(BadInputException.class)
                .hasMessageEndingWith("*.fa: no such file");
    }
}
