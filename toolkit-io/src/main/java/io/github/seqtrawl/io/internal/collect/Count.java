package io.github.seqtrawl.io.internal.collect;

import io.github.seqtrawl.internal.scan.CompiledQuery;
import io.github.seqtrawl.internal.table.Column;
import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.internal.table.Role;
import io.github.seqtrawl.internal.table.ValueType;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * A row of counts: the hits of one name, with each number of differences or all in one.
 *
 * @param genome empty where all inputs are counted together
 */
public record Count(String genome, String name, long[] atDistance) implements Serializable {
    /** The table of one number for each pattern name. */
    public static ResultType<Count> byPattern() {
        return table(false, "patternName", 0);
    }

    /** The table of a query's hits. */
    public static ResultType<Count> table(CompiledQuery<?> query, boolean withGenomes, boolean byDistance) {
        return table(
                withGenomes, query.resultType().column(Role.NAME).heading(), byDistance ? query.maxDistance() + 1 : 0);
    }

    /** Adds further hits of the same name to this row, and returns it. */
    public Count add(Count more) {
        Arrays.setAll(atDistance, distance -> atDistance[distance] + more.atDistance[distance]);
        return this;
    }

    public long total() {
        long total = 0;
        for (long count : atDistance) {
            total += count;
        }
        return total;
    }

    /** Takes the number of distances that get a column of their own. */
    private static ResultType<Count> table(boolean withGenomes, String nameHeading, int distances) {
        List<Column<Count>> columns = new ArrayList<>();
        if (withGenomes) {
            columns.add(Column.of("genome", ValueType.TEXT, (count, cell) -> cell.text(count.genome())));
        }
        columns.add(Column.of(nameHeading, ValueType.TEXT, (count, cell) -> cell.text(count.name())));
        columns.add(Column.of("count", ValueType.LONG, (count, cell) -> cell.whole(count.total())));
        for (int each = 0; each < distances; each++) {
            int distance = each;
            columns.add(Column.of(
                    "distance" + distance, ValueType.LONG, (count, cell) -> cell.whole(count.atDistance()[distance])));
        }
        return ResultType.table(columns);
    }
}
