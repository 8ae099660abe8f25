package io.github.seqtrawl.spark.internal;

import io.github.seqtrawl.internal.table.Column;
import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.internal.table.Role;
import io.github.seqtrawl.io.internal.format.RowStream;
import io.github.seqtrawl.io.internal.format.RowWriter;
import io.github.seqtrawl.io.internal.format.TableWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;

/** How results become the rows of a dataset. */
public enum RowForm {
    /** A typed value for each column. */
    COLUMNS,
    /** The lines that one machine prints, the header first, each as one value of bytes. */
    TSV,
    /** The same with the file as a last column. */
    TSV_WITH_FILES;

    /** A dataset of hits starts with these columns. The others follow in the order of their table. */
    private static final List<Role> LEADING = List.of(Role.SOURCE, Role.SEQUENCE_ID, Role.START, Role.END, Role.STRAND);

    StructType schema(ResultType<?> type) {
        StructType schema = new StructType();
        if (this != COLUMNS) {
            return schema.add("line", DataTypes.BinaryType);
        }
        for (Column<?> column : datasetColumns(type)) {
            schema = schema.add(
                    column.accessor(),
                    switch (column.type()) {
                        case TEXT -> DataTypes.StringType;
                        case INT -> DataTypes.IntegerType;
                        case LONG -> DataTypes.LongType;
                        case DOUBLE -> DataTypes.DoubleType;
                    });
        }
        return schema;
    }

    /** Returns the rows that precede the first result. */
    List<Row> header(ResultType<?> type) throws IOException {
        if (this == COLUMNS) {
            return List.of();
        }
        ByteArrayOutputStream header = new ByteArrayOutputStream();
        new RowStream<>(writer(type), header).flush();
        return List.of(line(header.toByteArray()));
    }

    /** Returns what makes rows, on one thread. Takes the full address of the results' file, for a column that shows it. */
    <T> Function<T, Row> maker(ResultType<T> type, String address) {
        if (this != COLUMNS) {
            RowWriter<T> writer = writer(type);
            return result -> {
                writer.row(result);
                return line(writer.take());
            };
        }
        List<Column<T>> columns = datasetColumns(type);
        return result -> {
            @Nullable Object[] values = new Object[columns.size()];
            for (int place = 0; place < values.length; place++) {
                Column<T> column = columns.get(place);
                values[place] = column.role() == Role.SOURCE ? address : column.valueOf(result);
            }
            return RowFactory.create(values);
        };
    }

    private <T> RowWriter<T> writer(ResultType<T> type) {
        return new TableWriter<>(
                this == TSV
                        ? type
                        : type.without(Role.SOURCE)
                                .plus(type.column(Role.SOURCE).shown(Column.Shown.EVERYWHERE)));
    }

    /** Spark's writer of text adds the line end. */
    private static Row line(byte[] ended) {
        return RowFactory.create((Object) Arrays.copyOf(ended, ended.length - 1));
    }

    private static <T> List<Column<T>> datasetColumns(ResultType<T> type) {
        List<Role> leading = type.featureType().isEmpty() ? List.of() : LEADING;
        List<Column<T>> columns = new ArrayList<>();
        leading.forEach(role -> columns.add(type.column(role)));
        for (Column<T> column : type.columns()) {
            if (column.isInDatasets() && !leading.contains(column.role())) {
                columns.add(column);
            }
        }
        return columns;
    }
}
