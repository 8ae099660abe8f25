package io.github.seqtrawl.spark.internal.submit;

import static org.apache.spark.sql.functions.col;

import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.spark.internal.BedDataset;
import io.github.seqtrawl.spark.internal.RowForm;
import java.io.IOException;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.spark.sql.DataFrameWriter;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SaveMode;

/** The options that say where a job's rows go, and in what format. */
final class FolderOptions {
    private enum Format {
        PARQUET,
        TSV,
        BED
    }

    private final Option<String> folder;
    private final Option<Format> format;
    private final Option<Boolean> bed;
    private final Option<Boolean> withFileName;

    FolderOptions(Options options, boolean offersBed) {
        folder = options.text("-o --output FOLDER", "The folder to make. It appears once it is complete.");
        format = offersBed
                ? options.choice("--format FORMAT", Format.values(), "parquet (default), tsv or bed.")
                : options.choice(
                        "--format FORMAT", new Format[] {Format.PARQUET, Format.TSV}, "parquet (default) or tsv.");
        bed = options.flag("--bed", "Short for --format bed.");
        withFileName = options.flag("-H --with-filename", "In tsv, add the file as a last column.");
        if (!offersBed) {
            options.withdraw(List.of(bed));
        }
    }

    void check() {
        format.excludes(bed);
        if (folder.required().isEmpty()) {
            throw new UsageException("a path is empty");
        }
        if (withFileName.isGiven() && chosen() != Format.TSV) {
            throw new UsageException(withFileName.name() + " needs --format tsv; Parquet has the file in 'source'");
        }
    }

    /** Refuses what an option's table, which has neither positions nor files, cannot show. */
    void checkFor(Option<?> table) {
        table.excludes(bed, withFileName);
        if (chosen() == Format.BED) {
            table.excludes(format);
        }
    }

    private Format chosen() {
        return bed.isGiven() ? Format.BED : format.orElse(Format.PARQUET);
    }

    OutputFolder open(Configuration hadoop) throws IOException {
        return new OutputFolder(folder.required(), hadoop);
    }

    RowForm form() {
        return chosen() != Format.TSV ? RowForm.COLUMNS : withFileName.isGiven() ? RowForm.TSV_WITH_FILES : RowForm.TSV;
    }

    /** Fills a folder that is there and empty. */
    void write(Dataset<Row> rows, String address) {
        DataFrameWriter<?> writer = switch (chosen()) {
            case PARQUET -> rows.write().format("parquet");
            case TSV -> rows.select(col("line").cast("string")).write().format("text");
            case BED -> BedDataset.of(rows).write().format("text");
        };
        // With a limit, a task numbers its files with three digits, and their names may not sort either.
        writer.mode(SaveMode.Append).option("maxRecordsPerFile", 0).save(address);
    }
}
