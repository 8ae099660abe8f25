package io.github.seqtrawl.spark;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.pcr.AssayPanel;
import io.github.seqtrawl.pcr.Pcr;
import io.github.seqtrawl.spark.internal.BedDataset;
import io.github.seqtrawl.spark.internal.Cluster;
import io.github.seqtrawl.spark.internal.RowForm;
import io.github.seqtrawl.spark.internal.job.AssayJob;
import io.github.seqtrawl.spark.internal.job.CountJob;
import io.github.seqtrawl.spark.internal.job.HitJob;
import io.github.seqtrawl.spark.internal.job.Job;
import io.github.seqtrawl.spark.internal.job.ShippedPanel;
import io.github.seqtrawl.spark.internal.job.ShippedSearch;
import io.github.seqtrawl.spark.internal.job.TallyJob;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;

/**
 * Runs a searcher, a PCR or a panel of assays over files on a Spark cluster. The rows, taken partition by partition, are
 * those of one machine in the same order. Positions are 0-based on the forward strand, with the end excluded. It is
 * immutable: each option returns a new search.
 *
 * <pre>{@code
 * SparkSearch.in(spark, List.of("hdfs:///genomes/*.fa.gz")).find(searcher).write().parquet("hdfs:///hits");
 * }</pre>
 *
 * <p>A path names a file, a folder or a glob on any Hadoop file system. A plain FASTA file larger than
 * {@code spark.sql.files.maxPartitionBytes} is searched in byte ranges, after one pass that counts their letters. That
 * pass runs at once; the search runs when the dataset is used.
 *
 * <p>A file that is plainly not of the query's alphabet fails the job, unless {@code spark.seqtrawl.checkAlphabet} is false.
 */
public final class SparkSearch {
    private final SparkSession spark;
    private final List<String> paths;
    private final @Nullable Per per;
    private final @Nullable Alphabet alphabet;
    private final @Nullable String reference;
    private final Consumer<String> notes;

    private SparkSearch(
            SparkSession spark,
            List<String> paths,
            @Nullable Per per,
            @Nullable Alphabet alphabet,
            @Nullable String reference,
            Consumer<String> notes) {
        this.spark = spark;
        this.paths = paths;
        this.per = per;
        this.alphabet = alphabet;
        this.reference = reference;
        this.notes = notes;
    }

    /** Returns the search in some files, folders and globs. Its notes go to Spark's log, as warnings. */
    public static SparkSearch in(SparkSession spark, List<String> paths) {
        return new SparkSearch(
                Objects.requireNonNull(spark),
                List.copyOf(paths),
                null,
                null,
                null,
                LoggerFactory.getLogger(SparkSearch.class)::warn);
    }

    /** Short for {@code in(spark, paths).find(searcher)}. */
    public static Dataset<Row> find(SparkSession spark, Searcher searcher, List<String> paths) throws IOException {
        return in(spark, paths).find(searcher);
    }

    /** Short for {@code in(spark, paths).pcr(pcr)}. */
    public static Dataset<Row> pcr(SparkSession spark, Pcr pcr, List<String> paths) throws IOException {
        return in(spark, paths).pcr(pcr);
    }

    /** Returns hits or products, which may have been filtered, as BED lines to save with {@code write().text}. */
    public static Dataset<String> toBed(Dataset<Row> rows) {
        return BedDataset.of(rows);
    }

    /**
     * Returns this search with a meaning of a genome, for counts and assays. Without one, counts are those of all files
     * together, and assays take each record for a genome. A file is named by the path as it was given.
     */
    public SparkSearch per(Per genome) {
        return new SparkSearch(spark, paths, Objects.requireNonNull(genome), alphabet, reference, notes);
    }

    /** Returns this search with its files taken as sequences of an alphabet, whatever their letters look like. */
    public SparkSearch withAlphabet(Alphabet declared) {
        return new SparkSearch(spark, paths, per, Objects.requireNonNull(declared), reference, notes);
    }

    /** Returns this search with the file, on any Hadoop file system, that CRAM, and '=' in SAM and BAM, refer to. */
    public SparkSearch withReference(String path) {
        return new SparkSearch(spark, paths, per, alphabet, Objects.requireNonNull(path), notes);
    }

    /**
     * Returns this search with a listener for what is no error but worth telling. It is called on the driver, on one of
     * Spark's threads, and must not wait for Spark. A note comes once for each dataset, when the tasks up to its own have
     * ended.
     */
    public SparkSearch withNotes(Consumer<String> listener) {
        return new SparkSearch(spark, paths, per, alphabet, reference, Objects.requireNonNull(listener));
    }

    /**
     * Returns the hits, in columns named after the methods of {@link io.github.seqtrawl.Hit}. The strand is {@code +},
     * {@code -} or {@code .}, and what a hit does not have is null.
     */
    public Dataset<Row> find(Searcher searcher) throws IOException {
        return hits(ShippedSearch.of(searcher));
    }

    /** Returns the products, in columns named after the methods of {@link io.github.seqtrawl.pcr.Product}. */
    public Dataset<Row> pcr(Pcr pcr) throws IOException {
        return hits(ShippedSearch.of(pcr));
    }

    /** Returns the table of {@code seqtrawl find --count}, zeros included. */
    public Dataset<Row> count(Searcher searcher) throws IOException {
        return run(CountJob.of(ShippedSearch.of(searcher), per, false));
    }

    /** Returns the table of {@code seqtrawl pcr --count}, zeros included. */
    public Dataset<Row> count(Pcr pcr) throws IOException {
        return run(CountJob.of(ShippedSearch.of(pcr), per, false));
    }

    /** Returns the counts with a further column for each distance. */
    public Dataset<Row> countByDistance(Searcher searcher) throws IOException {
        return run(CountJob.of(ShippedSearch.of(searcher), per, true));
    }

    /** Returns the table of {@code seqtrawl assay}, with {@code sequenceId} for its seqID, null for NA, and {@code source}. */
    public Dataset<Row> assay(AssayPanel panel) throws IOException {
        return run(new AssayJob(ShippedPanel.of(panel), genome()));
    }

    /** Returns the table of {@code seqtrawl assay --summary}. */
    public Dataset<Row> summary(AssayPanel panel) throws IOException {
        return run(new TallyJob.Verdicts(ShippedPanel.of(panel), genome()));
    }

    /** Returns the table of {@code seqtrawl assay --variants}. */
    public Dataset<Row> variants(AssayPanel panel) throws IOException {
        return run(new TallyJob.Variants(ShippedPanel.of(panel), genome()));
    }

    private Dataset<Row> hits(ShippedSearch search) throws IOException {
        if (per != null) {
            throw new InvalidQueryException("only counts and assays go by genome");
        }
        return run(new HitJob(search));
    }

    private Per genome() {
        return Objects.requireNonNullElse(per, Per.RECORD);
    }

    private Dataset<Row> run(Job<?> job) throws IOException {
        Cluster cluster = new Cluster(spark, notes);
        return cluster.run(job, cluster.list(paths), cluster.readOptions(alphabet, reference), RowForm.COLUMNS);
    }
}
