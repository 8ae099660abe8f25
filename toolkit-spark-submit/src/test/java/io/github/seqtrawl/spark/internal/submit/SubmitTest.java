package io.github.seqtrawl.spark.internal.submit;

import static io.github.seqtrawl.spark.internal.submit.Outcome.words;
import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.GZIPOutputStream;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the job's command line to that of one machine: the same bytes, the same notes and the same errors. */
class SubmitTest {
    private static SparkSession spark;

    @TempDir
    Path folder;

    private Path genomes;
    private String output;

    @BeforeAll
    static void startSpark() {
        spark = Outcome.session("local[2]")
                .config("spark.serializer", "org.apache.spark.serializer.KryoSerializer")
                .config("spark.sql.files.maxPartitionBytes", "16k")
                .config("spark.sql.files.maxRecordsPerFile", "1")
                .getOrCreate();
    }

    @AfterAll
    static void stopSpark() {
        spark.stop();
    }

    @BeforeEach
    void makeFolder() throws IOException {
        genomes = Files.createDirectory(folder.resolve("genomes"));
        output = folder.resolve("out 12:30 [1]").toString();
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "assay -f SHEET -m 1 -H",
                "assay -f SHEET -e 1 --per file --salt 80",
                "assay -f SHEET -m 1 --summary --dntp 1",
                "assay -f SHEET --summary --per file",
                "assay -f SHEET -m 2 --variants",
                "assay " + Isolates.PAIR + " --probe " + Isolates.PROBE + " --variants --per file -c",
                "find -p GAATTC -p TGGCCCCGTGG -m 1 -H",
                "find -p GAATTC -p GATTACAGATTACAGA -m 2 --count --by-distance",
                "find -p GAATTCA -p GATTACAGATTACAGA -e 1 --count --per record",
                "find -p GAATTC -p GATTACAGATTACAGA -m 1 --count --per file --by-distance",
                "pcr -f SHEET -m 1",
                "pcr -f SHEET -m 1 --multiplex --count",
                "pcr -f SHEET -m 1 --multiplex --count --per record",
                "pcr -f SHEET --count --per file"
            })
    void rowsAndNotesAreThoseOfOneMachine(String options) throws Exception {
        write("a:1-500.fa", Isolates.fasta(1, 90));
        write("b empty.fa", "");
        write("c.gb", Isolates.noteworthy("first"));
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(genomes.resolve("d%20ü.fa.gz")))) {
            out.write(Isolates.fasta(2, 20).getBytes(UTF_8));
        }
        write("e.gb", Isolates.noteworthy("second"));
        write("f.fa", ">Latin-\u00e9\n" + Isolates.PRODUCT + "\n");
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), Isolates.SHEET);

        Outcome outcome = assertSame(options.replace("SHEET", sheet.toString()));

        assertThat(outcome.rows().lines()).hasSizeGreaterThan(2);
        assertThat(outcome.messages()).contains("c.gb: line 6", "e.gb: line 6");
    }

    @ParameterizedTest
    @ValueSource(strings = {"pcr", "pcr --count", "assay --summary"})
    void aLongPrimerIsSuspectOnlyIfNoTaskHasItsProduct(String command) throws Exception {
        write("a.fa", ">none\nACGT\n");
        write("b.fa", ">one\n" + Isolates.PRODUCT + "\n");
        write("c.fa", ">none\nACGT\n");
        Path sheet = Files.writeString(
                folder.resolve("sheet.csv"),
                "name,forward,reverse\nlong," + Isolates.PRODUCT.substring(0, 40) + "," + Isolates.REVERSE + "\ntailed,"
                        + "GATTACA".repeat(3) + Isolates.FORWARD + "," + Isolates.REVERSE + "\n");
        assertThat(assertSame(command + " -f " + sheet).messages()).startsWith("seqtrawl: 'tailed' has no product");
    }

    @Test
    void theAlphabetIsToldFromLaterFilesIfTheFirstIsTooShort() throws Exception {
        write("a.fa", ">short\nGATT\n");
        write("b.fa", ">protein\nMKLLEFPQGATTACALLEFIPQ\n");
        assertThat(assertSame("find -p GATT").rows()).contains("protein");
    }

    @Test
    void theReferenceThatAnErrorAsksForCanBeGiven() throws Exception {
        write("a.sam", Isolates.samOfReference());
        write("b.sam", Isolates.samOfReference());
        Path reference = Files.writeString(folder.resolve("ref.fa"), ">ref\n" + Isolates.PRODUCT + "\n");
        Files.setLastModifiedTime(Files.writeString(folder.resolve("ref.fa.fai"), ""), FileTime.fromMillis(0));
        assertThat(Outcome.onSpark(words("find -p " + Isolates.FORWARD, genomes), output)
                        .messages())
                .endsWith("give that with --reference\n");

        Outcome outcome = assertSame("find -p " + Isolates.FORWARD + " --reference " + reference);

        assertThat(outcome.rows().lines()).hasSize(3);
        assertThat(outcome.messages()).containsOnlyOnce("is older than");
    }

    @Test
    void aFailedJobLeavesNoFolderAndCanBeRunAgain() throws Exception {
        write("a.fa", Isolates.fasta(3, 5));
        write("b.fa", ">good\n" + "ACGT\n".repeat(20_000) + ">broken\nAC!T\n");
        List<String> words = words("assay " + Isolates.PAIR, genomes.resolve("a.fa"), genomes.resolve("b.fa"));
        Outcome failed = Outcome.onSpark(words, output);
        assertThat(failed.status()).isEqualTo(1);
        assertThat(failed.messages())
                .contains("line 20003")
                .isEqualTo(Outcome.onOneMachine(words).messages());

        write("b.fa", ">broken\nAC!T\n");
        assertThat(Outcome.onSpark(words("assay " + Isolates.PAIR, genomes.resolve("b.fa")), output)
                        .status())
                .isEqualTo(1);
        assertThat(namesIn(folder)).containsExactly("genomes");

        write("b.fa", ">mended\nACGT\n");
        assertThat(Outcome.onSpark(words, output).status()).isZero();
        assertThat(spark.read()
                        .parquet(Files.move(Path.of(output), folder.resolve("rows"))
                                .toString())
                        .count())
                .isEqualTo(6);
    }

    @Test
    void aFolderOfTheUsersIsNeverTouched() throws Exception {
        write("a.fa", ">a\nACGT\n");
        Outcome refused = Outcome.onSpark(words("find -p ACGT", genomes), genomes.toString());
        assertThat(refused)
                .isEqualTo(
                        new Outcome(2, "", "seqtrawl: " + genomes + " exists already; --output takes a new folder\n"));
        assertThat(namesIn(genomes)).containsExactly("a.fa");

        OutputFolder late = new OutputFolder(output, spark.sparkContext().hadoopConfiguration());
        Files.createDirectory(Path.of(output));
        assertThatThrownBy(late::commit).hasMessageEndingWith("the results are in " + late.draft());
        late.discardDraft();
        assertThat(namesIn(Path.of(output))).isEmpty();
        assertThat(namesIn(folder)).hasSize(3);
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "find -p A --per file",
                "find -p A --count --bed",
                "find -p A --count -H --format tsv",
                "pcr -F ACGT -R ACGT --count --format bed",
                "assay -F ACGT -R ACGT --summary --variants"
            })
    void mistakesAreRefusedInTheWordsOfOneMachine(String options) throws Exception {
        Outcome refused = Outcome.onSpark(words(options, genomes), output);
        assertThat(refused.status()).isEqualTo(2);
        assertThat(refused).isEqualTo(Outcome.onOneMachine(words(options, genomes)));
    }

    /** Gives Spark the folder of genomes, and one machine its files. */
    private Outcome assertSame(String options) throws Exception {
        Outcome expected = Outcome.onOneMachine(
                words(options, namesIn(genomes).stream().map(genomes::resolve).toArray()));
        assertThat(expected.status()).as(expected.messages()).isZero();
        assertThat(Outcome.onSpark(words(options + " --format tsv", genomes), output))
                .isEqualTo(expected);
        return expected;
    }

    private void write(String name, String text) throws IOException {
        Files.writeString(genomes.resolve(name), text, ISO_8859_1);
    }

    private static List<String> namesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.map(file -> file.getFileName().toString()).sorted().toList();
        }
    }
}
