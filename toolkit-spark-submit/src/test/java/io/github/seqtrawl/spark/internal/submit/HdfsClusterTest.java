package io.github.seqtrawl.spark.internal.submit;

import static io.github.seqtrawl.spark.internal.submit.Outcome.words;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.hdfs.MiniDFSCluster;
import org.apache.spark.ExecutorLostFailure;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerTaskEnd;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.io.TempDir;

/**
 * Runs jobs from and to HDFS, on an executor in a process of its own. All of it is started here, on loopback. The executor
 * has one core, so tasks run in their order, and Spark's worker replaces it when it dies.
 */
@Timeout(value = 10, unit = TimeUnit.MINUTES)
class HdfsClusterTest {
    private static final List<SparkListenerTaskEnd> ENDED = new CopyOnWriteArrayList<>();

    @TempDir
    static Path local;

    private static Path traps;
    private static MiniDFSCluster hdfs;
    private static FileSystem files;
    private static SparkSession spark;

    @BeforeAll
    static void start() throws IOException {
        Configuration settings = new Configuration();
        settings.set("dfs.blocksize", "16k");
        settings.set("dfs.namenode.fs-limits.min-block-size", "0");
        settings.set("dfs.datanode.hostname", "127.0.0.1");
        hdfs = new MiniDFSCluster.Builder(settings, local.resolve("hdfs").toFile()).build();
        files = hdfs.getFileSystem();

        // The worker wants an installation, but the executor's classes are those of this test.
        Path home = Path.of(System.getenv("SPARK_HOME"));
        Files.createDirectories(home.resolve("jars"));
        Files.writeString(home.resolve("RELEASE"), "");
        traps = Files.createDirectory(local.resolve("traps"));
        spark = Outcome.session("local-cluster[1,1,1024]")
                .config("spark.master.rest.enabled", "false")
                .config("spark.default.parallelism", "2")
                .config("spark.executor.extraClassPath", System.getProperty("java.class.path"))
                .config("spark.executor.extraJavaOptions", "-XX:+UseSerialGC -XX:TieredStopAtLevel=1")
                .config("spark.hadoop.fs.hdfs.impl", StallingHdfs.class.getName())
                .config("spark.hadoop." + StallingHdfs.TRAPS, traps.toString())
                .config("spark.hadoop.dfs.replication", "1")
                .getOrCreate();
        spark.sparkContext().addSparkListener(new SparkListener() {
            @Override
            public void onTaskEnd(SparkListenerTaskEnd end) {
                ENDED.add(end);
            }
        });
    }

    @AfterAll
    static void stop() {
        if (spark != null) {
            spark.stop();
        }
        if (hdfs != null) {
            hdfs.shutdown();
        }
    }

    @Test
    void rangesAcrossBlocksAndAReferenceOnHdfsGiveTheRowsOfOneMachine() throws Exception {
        Path fasta = put("mixed/a #1.fa", Isolates.fasta(1, 120));
        put("mixed/a #1.fa.fai", "not read");
        Path sam = put("mixed/b.sam", Isolates.samOfReference());
        Path reference = put("ref.fa", ">ref\n" + Isolates.PRODUCT + "\n");
        put("ref.fa.fai", "ref\t1\t2\t3\t4\n");
        String find = "find -p GAATTC -p " + Isolates.FORWARD + " -m 1 --bed --reference ";
        spark.conf().set("spark.sql.files.maxPartitionBytes", "20k");
        Outcome outcome;
        try {
            outcome = Outcome.onSpark(words(find + remote("ref.fa"), remote("mix*/*")), remote("hits"));
        } finally {
            spark.conf().unset("spark.sql.files.maxPartitionBytes");
        }

        assertThat(outcome.rows())
                .contains("\nread\t")
                .isEqualTo(Outcome.onOneMachine(words(find + reference, fasta, sam))
                        .rows());
        assertThat(outcome.messages().lines())
                .satisfiesExactly(
                        note -> assertThat(note).contains(remote("mixed/a #1.fa.fai is not searched")),
                        note -> assertThat(note).contains(remote("ref.fa.fai does not fit ") + remote("ref.fa,")));
        assertThat(Outcome.onSpark(words("find -p A", remote("a:b.fa")), remote("none"))
                        .messages())
                .endsWith("a:b.fa: no such file\n");
        assertThat(Outcome.onSpark(words("find -p A", remote("ref.fa")), remote("a:b"))
                        .status())
                .isEqualTo(2);
        assertThat(matching("/.seqtrawl-*")).isZero();
    }

    @Test
    void aTaskThatDiesWithRowsWrittenLosesAndDoublesNone() throws Exception {
        // By then the first task's part is committed, and the second's is begun.
        runAndKill("assay " + Isolates.PAIR + " -m 1", "rows", () -> {
            assertThat(matching("/.seqtrawl-*/_temporary/*/task_*/part-00000*")).isEqualTo(1);
            assertThat(matching("/.seqtrawl-*/_temporary/*/_temporary/attempt_*/part-00001*"))
                    .isEqualTo(1);
            assertThat(matching("/rows")).isZero();
        });
    }

    @Test
    void aFinishedSumThatDiesWithItsExecutorIsCountedOnceAndItsNotesToldOnce() throws Exception {
        runAndKill("assay " + Isolates.PAIR + " -m 1 --variants", "variants", () -> {});

        int summing = ENDED.get(0).stageId();
        assertThat(ENDED.stream()
                        .filter(end ->
                                end.stageId() == summing && end.taskInfo().partitionId() == 0)
                        .map(end -> end.taskInfo().executorId())
                        .distinct())
                .as("executors that made the first sum")
                .hasSize(2);
    }

    private interface Check {
        void run() throws IOException;
    }

    /** Runs a job of two tasks, and kills the executor when the second comes to its last file. */
    private static void runAndKill(String options, String name, Check beforeKill) throws Exception {
        List<Path> genomes = new ArrayList<>(List.of(put(name + "-in/0.gb", Isolates.noteworthy("ring"))));
        for (int file = 1; file < 6; file++) {
            genomes.add(put(name + "-in/" + file + ".fa", Isolates.fasta(file, 100)));
        }
        Files.createFile(traps.resolve("5.fa"));
        spark.sparkContext().listenerBus().waitUntilEmpty(TimeUnit.MINUTES.toMillis(1));
        ENDED.clear();
        FutureTask<Outcome> job = new FutureTask<>(
                () -> Outcome.onSpark(words(options + " --format tsv", remote(name + "-in")), remote(name)));
        new Thread(job).start();

        ProcessHandle executor = caughtExecutor(job);
        try {
            beforeKill.run();
        } finally {
            executor.destroyForcibly();
        }

        Outcome expected = Outcome.onOneMachine(words(options, genomes.toArray()));
        assertThat(expected.rows().lines()).hasSizeGreaterThan(50);
        assertThat(expected.messages().lines()).hasSize(2);
        assertThat(job.get())
                .isEqualTo(new Outcome(0, expected.rows(), expected.messages().replace(local + "/", remote(""))));
        spark.sparkContext().listenerBus().waitUntilEmpty(TimeUnit.MINUTES.toMillis(1));
        assertThat(ENDED)
                .as("tasks lost with their executor")
                .filteredOn(end -> end.reason() instanceof ExecutorLostFailure)
                .extracting(end -> end.taskInfo().partitionId())
                .contains(1);
    }

    /** Waits for the trap to spring. It returns only a process that this one has started. */
    private static ProcessHandle caughtExecutor(FutureTask<Outcome> job) throws Exception {
        Path caught = traps.resolve(StallingHdfs.CAUGHT);
        while (!Files.exists(caught)) {
            if (job.isDone()) {
                throw new AssertionError(
                        "the job ended before the trap: " + job.get().messages());
            }
            Thread.sleep(20);
        }
        long id = Long.parseLong(Files.readString(caught));
        Files.delete(caught);
        return ProcessHandle.current()
                .descendants()
                .filter(process -> process.pid() == id)
                .findAny()
                .orElseThrow();
    }

    /** Writes a file to HDFS and to the local disk, and returns the latter. */
    private static Path put(String name, String text) throws IOException {
        try (OutputStream out = files.create(new org.apache.hadoop.fs.Path("/" + name))) {
            out.write(text.getBytes(UTF_8));
        }
        Files.createDirectories(local.resolve(name).getParent());
        return Files.writeString(local.resolve(name), text);
    }

    private static String remote(String name) {
        return "hdfs://127.0.0.1:" + hdfs.getNameNodePort() + "/" + name;
    }

    private static int matching(String glob) throws IOException {
        org.apache.hadoop.fs.FileStatus[] matches = files.globStatus(new org.apache.hadoop.fs.Path(glob));
        return matches == null ? 0 : matches.length;
    }
}
