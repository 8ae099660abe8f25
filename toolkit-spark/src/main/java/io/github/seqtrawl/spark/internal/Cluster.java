package io.github.seqtrawl.spark.internal;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.spark.internal.file.FileListing;
import io.github.seqtrawl.spark.internal.file.InputFile;
import io.github.seqtrawl.spark.internal.file.SharedReference;
import io.github.seqtrawl.spark.internal.job.Job;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.apache.spark.network.util.JavaUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.util.SerializableConfiguration;
import org.jspecify.annotations.Nullable;

/** The driver's side of a job: it splits the files and hands the splits to tasks. */
public final class Cluster {
    /** Opening a file costs about as much as searching this many bytes. */
    private static final long OPEN_COST = 1 << 20;
    /** Spark numbers part files with five digits, so the names of any more would not sort in their order. */
    private static final int MOST_PARTITIONS = 100_000;

    private final SparkSession spark;
    private final JavaSparkContext context;
    private final Configuration hadoop;
    private final Broadcast<SerializableConfiguration> sharedHadoop;
    private final Consumer<String> notes;

    /** The listener is told the notes on the driver, on any thread. */
    public Cluster(SparkSession spark, Consumer<String> notes) {
        this.spark = spark;
        this.notes = notes;
        context = JavaSparkContext.fromSparkContext(spark.sparkContext());
        hadoop = spark.sessionState().newHadoopConf();
        sharedHadoop = context.broadcast(new SerializableConfiguration(hadoop));
    }

    public Configuration hadoop() {
        return hadoop;
    }

    public List<InputFile> list(List<String> paths) throws IOException {
        return FileListing.list(paths, hadoop, notes);
    }

    /** Takes null for an alphabet or a reference that is not given. */
    public ReadOptions readOptions(@Nullable Alphabet alphabet, @Nullable String reference) throws IOException {
        return new ReadOptions(
                !spark.conf().get("spark.seqtrawl.checkAlphabet", "true").equalsIgnoreCase("false"),
                alphabet,
                reference == null ? null : new SharedReference(reference, hadoop));
    }

    public Dataset<Row> run(Job<?> job, List<InputFile> files, ReadOptions options, RowForm form) throws IOException {
        long rangeBytes =
                Math.max(1, JavaUtils.byteStringAsBytes(spark.conf().get("spark.sql.files.maxPartitionBytes")));
        List<Split> splits = new Splitter(hadoop, rangeBytes, this::survey).split(files, job.division());
        List<Serialized<Share>> shares = pack(splits, rangeBytes);
        NoteAccumulator sharedNotes =
                new NoteAccumulator(new NoteOrder(shares.size(), job.query().newHint(), notes));
        spark.sparkContext().register(sharedNotes);
        Tasks tasks = new Tasks(
                context.broadcast(new Serialized<>(new Tasks.Order(job, options, form))), sharedHadoop, sharedNotes);
        JavaRDD<Serialized<Share>> work =
                context.parallelize(shares, Math.max(1, Math.min(MOST_PARTITIONS, shares.size())));
        JavaRDD<Row> rows = job instanceof Job.Listed<?>
                ? work.flatMap(tasks::rows)
                // One executor adds the sums as they stream by; together they may be more than the driver can hold.
                : work.mapToPair(tasks::sum)
                        .repartitionAndSortWithinPartitions(new HashPartitioner(1))
                        .values()
                        .mapPartitions(tasks::total);
        return spark.createDataFrame(rows, form.schema(job.resultType()));
    }

    private List<Survey> survey(List<Range> ranges) throws IOException {
        List<Serialized<Range>> tasks = new ArrayList<>();
        for (Range range : ranges) {
            tasks.add(new Serialized<>(range));
        }
        Broadcast<SerializableConfiguration> settings = sharedHadoop;
        List<Survey> surveys = new ArrayList<>();
        for (Serialized<Survey> survey : context.parallelize(tasks, tasks.size())
                .map(task ->
                        new Serialized<>(Survey.of(task.open(), settings.value().value())))
                .collect()) {
            surveys.add(survey.open());
        }
        return surveys;
    }

    /** Puts neighbouring small splits into one share, but leaves a share for every core. */
    private List<Serialized<Share>> pack(List<Split> splits, long rangeBytes) throws IOException {
        long total =
                splits.stream().mapToLong(split -> split.weight() + OPEN_COST).sum();
        long target = Math.min(rangeBytes, total / context.defaultParallelism());
        List<Serialized<Share>> shares = new ArrayList<>();
        int first = 0;
        while (first < splits.size()) {
            int end = first + 1;
            long weight = splits.get(first).weight() + OPEN_COST;
            for (; end < splits.size() && weight + splits.get(end).weight() < target; end++) {
                weight += splits.get(end).weight() + OPEN_COST;
            }
            shares.add(new Serialized<>(new Share(shares.size(), List.copyOf(splits.subList(first, end)))));
            first = end;
        }
        return shares;
    }
}
