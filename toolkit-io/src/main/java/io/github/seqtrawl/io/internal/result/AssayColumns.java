package io.github.seqtrawl.io.internal.result;

import io.github.seqtrawl.Strand;
import io.github.seqtrawl.internal.table.Cell;
import io.github.seqtrawl.internal.table.Column;
import io.github.seqtrawl.internal.table.Column.Shown;
import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.internal.table.Role;
import io.github.seqtrawl.internal.table.ValueType;
import io.github.seqtrawl.pcr.AssayResult;
import io.github.seqtrawl.pcr.OligoSite;
import io.github.seqtrawl.pcr.Verdict;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;

/** The tables of assays: a row for each genome and assay, for each assay, or for each site of an oligo. */
public final class AssayColumns {
    private static final List<Side> SIDES = List.of(
            new Side("forward", "forwardPrimer", AssayResult::forward),
            new Side("reverse", "reversePrimer", AssayResult::reverse),
            new Side("probe", "probe", AssayResult::probe));

    private record Side(String prefix, String nameHeading, Function<AssayResult, Optional<OligoSite>> site) {
        Column<AssayResult> column(String heading, ValueType type, Column.Value<OligoSite> value) {
            return Column.of(heading, type, (row, cell) -> {
                OligoSite found = site.apply(row).orElse(null);
                if (found == null) {
                    cell.missing();
                } else {
                    value.write(found, cell);
                }
            });
        }
    }

    private AssayColumns() {}

    public static ResultType<AssayResult> rows(boolean withFileNames) {
        List<Column<AssayResult>> columns = new ArrayList<>(List.of(
                Column.of("genome", ValueType.TEXT, (row, cell) -> cell.text(row.genome())),
                Column.of("assay", ValueType.TEXT, (row, cell) -> cell.text(row.assayName())),
                Column.of(
                        "verdict",
                        ValueType.TEXT,
                        (row, cell) -> cell.text(row.verdict().toString())),
                Column.of("products", ValueType.LONG, (row, cell) -> cell.whole(row.products())),
                Column.<AssayResult>of(
                                "seqID",
                                ValueType.TEXT,
                                (row, cell) -> row.sequenceId().ifPresentOrElse(cell::text, cell::missing))
                        .accessor("sequenceId"),
                Column.of(
                        "strand",
                        ValueType.TEXT,
                        (row, cell) -> row.strand()
                                .ifPresentOrElse(
                                        strand -> cell.text(strand == Strand.MINUS ? "-" : "+"), cell::missing)),
                Column.of(
                        "start",
                        ValueType.LONG,
                        (row, cell) -> row.start().ifPresentOrElse(cell::start, cell::missing)),
                Column.of(
                        "end", ValueType.LONG, (row, cell) -> row.end().ifPresentOrElse(cell::whole, cell::missing))));
        for (Side side : SIDES) {
            columns.add(side.column(side.prefix() + "Site", ValueType.TEXT, (site, cell) -> cell.text(site.site())));
        }
        for (Side side : SIDES) {
            columns.addAll(List.of(
                    side.column(side.nameHeading(), ValueType.TEXT, (site, cell) -> cell.text(site.name())),
                    side.column(side.prefix() + "Distance", ValueType.INT, (site, cell) -> cell.whole(site.distance())),
                    side.column(side.prefix() + "From3Prime", ValueType.INT, AssayColumns::fromThreePrime),
                    side.column(
                            side.prefix() + "Tm",
                            ValueType.DOUBLE,
                            (site, cell) -> temperature(site.perfectTm(), cell)),
                    side.column(
                            side.prefix() + "SiteTm",
                            ValueType.DOUBLE,
                            (site, cell) -> temperature(site.siteTm(), cell))));
        }
        columns.add(Column.<AssayResult>of("file", ValueType.TEXT, Role.SOURCE, (row, cell) -> cell.text(row.source()))
                .accessor("source")
                .shown(withFileNames ? Shown.EVERYWHERE : Shown.IN_DATASETS));
        return ResultType.table(columns);
    }

    public static ResultType<AssayTally> summary() {
        List<Column<AssayTally>> columns = new ArrayList<>();
        columns.add(Column.of(
                "assay",
                ValueType.TEXT,
                (tally, cell) -> cell.text(tally.assay().name())));
        columns.add(Column.of("genomes", ValueType.LONG, (tally, cell) -> cell.whole(tally.genomes())));
        for (Verdict verdict : Verdict.values()) {
            columns.add(
                    Column.of(verdict.toString(), ValueType.LONG, (tally, cell) -> cell.whole(tally.count(verdict))));
        }
        return ResultType.table(columns);
    }

    public static ResultType<AssayTally.Variant> variants() {
        return ResultType.table(List.of(
                Column.of(
                        "oligo",
                        ValueType.TEXT,
                        (variant, cell) -> cell.text(variant.site().name())),
                Column.of(
                        "site",
                        ValueType.TEXT,
                        (variant, cell) -> cell.text(variant.site().site())),
                Column.of("genomes", ValueType.LONG, (variant, cell) -> cell.whole(variant.genomes())),
                Column.of("assay", ValueType.TEXT, (variant, cell) -> cell.text(variant.assayName())),
                Column.of(
                        "distance",
                        ValueType.INT,
                        (variant, cell) -> cell.whole(variant.site().distance())),
                Column.of("from3Prime", ValueType.INT, (variant, cell) -> fromThreePrime(variant.site(), cell)),
                Column.of("siteTm", ValueType.DOUBLE, (variant, cell) -> temperature(variant.siteTm(), cell)),
                Column.of("firstGenome", ValueType.TEXT, (variant, cell) -> cell.text(variant.firstGenome()))));
    }

    private static void fromThreePrime(OligoSite site, Cell cell) {
        site.fromThreePrime().ifPresentOrElse(cell::whole, cell::missing);
    }

    private static void temperature(OptionalDouble celsius, Cell cell) {
        if (celsius.isPresent()) {
            cell.tenths(celsius.getAsDouble());
        } else {
            cell.missing();
        }
    }
}
