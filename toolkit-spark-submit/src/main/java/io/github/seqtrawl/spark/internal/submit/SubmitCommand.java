package io.github.seqtrawl.spark.internal.submit;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.SequenceFiles;
import io.github.seqtrawl.io.SequenceInput;
import io.github.seqtrawl.spark.internal.Cluster;
import io.github.seqtrawl.spark.internal.ReadOptions;
import io.github.seqtrawl.spark.internal.file.InputFile;
import io.github.seqtrawl.spark.internal.job.Job;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.apache.commons.io.IOUtils;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.SparkSession;

/** A command of the Spark job: the query options of the same command on one machine, with paths of a cluster. */
abstract class SubmitCommand implements Command {
    /** Each file is at least one of the chunks from which the alphabet is told, and there are at most this many. */
    private static final int MOST_SAMPLED_FILES = 32;

    private final Options options = new Options();
    private final Option<String> paths =
            options.operands("PATH...", "Sequence files, folders or globs on any Hadoop file system.");
    private final Option<String> reference =
            options.text("--reference PATH", "The sequences that CRAM, or '=' in SAM and BAM, refers to.");
    final FolderOptions output;

    /** Makes the job, perhaps after a look at the input. */
    interface JobMaker {
        Job<?> make(Sample input) throws IOException;
    }

    /** The first letters of the input. */
    interface Sample {
        Optional<Alphabet> alphabet() throws IOException;
    }

    SubmitCommand(boolean offersBed) {
        output = new FolderOptions(options, offersBed);
    }

    /** Reads the patterns, so that a mistake in them shows before a cluster is waited for. */
    abstract JobMaker load(Console console) throws IOException;

    abstract Option<Alphabet> alphabet();

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console console) throws IOException {
        paths.required();
        output.check();
        if (paths.values().contains("") || reference.values().contains("")) {
            throw new UsageException("a path is empty");
        }
        JobMaker maker = load(console);
        // Some platforms run a jar inside a session of their own, which must live on.
        boolean isOwnSession = SparkSession.getDefaultSession().isEmpty();
        SparkSession spark = SparkSession.builder().getOrCreate();
        OutputFolder folder = null;
        try {
            Cluster cluster = new Cluster(spark, console::tell);
            folder = output.open(cluster.hadoop());
            List<InputFile> files = cluster.list(paths.values());
            ReadOptions reading = cluster.readOptions(
                    alphabet().value().orElse(null), reference.value().orElse(null));
            Job<?> job = maker.make(() -> alphabetOf(files, reading, cluster.hadoop()));
            output.write(cluster.run(job, files, reading, output.form()), folder.draft());
            folder.commit();
        } finally {
            // A failed job's other tasks may write to the draft until Spark has stopped.
            if (isOwnSession) {
                spark.stop();
            }
            if (folder != null) {
                folder.discardDraft();
            }
        }
    }

    private static Optional<Alphabet> alphabetOf(List<InputFile> files, ReadOptions reading, Configuration hadoop)
            throws IOException {
        List<InputStream> opened = new ArrayList<>();
        try {
            List<SequenceInput> inputs = new ArrayList<>();
            for (InputFile file : files.subList(0, Math.min(files.size(), MOST_SAMPLED_FILES))) {
                InputStream bytes = file.open(0, file.size(), hadoop);
                opened.add(bytes);
                inputs.add(reading.input(file, bytes, hadoop));
            }
            return SequenceFiles.reader().threads(1).alphabetOf(inputs);
        } catch (BadInputException fault) {
            throw reading.reword(fault);
        } finally {
            opened.forEach(IOUtils::closeQuietly);
        }
    }
}
