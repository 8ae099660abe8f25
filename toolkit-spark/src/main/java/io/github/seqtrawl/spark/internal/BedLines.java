package io.github.seqtrawl.spark.internal;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat_ws;
import static org.apache.spark.sql.functions.regexp_replace;

import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;

/** Hits or products as the BED6 that the command prints. */
public final class BedLines {
    private BedLines() {}

    public static Dataset<String> of(Dataset<Row> rows) {
        boolean areProducts = List.of(rows.columns()).contains("pairName");
        Column name = regexp_replace(col(areProducts ? "pairName" : "patternName"), "[\\x00-\\x1F]", " ");
        Column score = areProducts ? col("forwardMismatches").plus(col("reverseMismatches")) : col("distance");
        return rows.select(concat_ws("\t", col("sequenceId"), col("start"), col("end"), name, score, col("strand")))
                .as(Encoders.STRING());
    }
}
