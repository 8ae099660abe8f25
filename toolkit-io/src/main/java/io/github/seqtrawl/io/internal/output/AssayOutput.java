package io.github.seqtrawl.io.internal.output;

import io.github.seqtrawl.internal.assay.CompiledPanel;
import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.io.OutputFormat;
import io.github.seqtrawl.io.internal.format.RowStream;
import io.github.seqtrawl.io.internal.report.AssayReport;
import io.github.seqtrawl.io.internal.result.AssayColumns;
import io.github.seqtrawl.io.internal.result.AssayTally;
import io.github.seqtrawl.io.internal.run.AssayRun;
import io.github.seqtrawl.pcr.AssayResult;
import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Writes the results of assays as their genomes end: rows at once, and a summary, variants or a report after the last. */
public final class AssayOutput implements AssayRun.GenomeAction {
    private final OutputPlan plan;
    private final OutputStream out;
    private final List<AssayTally> tallies;
    private final RowStream<AssayResult> rows;
    private final @Nullable AssayReport report;

    public AssayOutput(OutputPlan plan, CompiledPanel panel, OutputStream out) {
        OutputPlan.require(plan.content() != OutputPlan.Content.COUNTS, "assays have a summary in place of counts");
        OutputPlan.require(
                plan.format().needs() == OutputFormat.Needs.COLUMNS, "assays cannot be written as " + plan.format());
        OutputPlan.require(plan.context().isEmpty(), "assays have no flanks or features");
        this.plan = plan;
        this.out = out;
        this.tallies = AssayTally.of(panel);
        this.rows = open(AssayColumns.rows(plan.has(OutputPlan.Choice.FILE_NAMES)));
        this.report = plan.report() == null ? null : new AssayReport(panel);
    }

    private <T> RowStream<T> open(ResultType<T> type) {
        return new RowStream<>(plan.writers().create(type), out);
    }

    @Override
    public void accept(List<AssayResult> results) throws IOException {
        for (AssayResult result : results) {
            switch (plan.content()) {
                case SUMMARY -> tallies.get(result.assayIndex()).countVerdict(result);
                case VARIANTS -> tallies.get(result.assayIndex()).countSites(result);
                default -> rows.add(result);
            }
        }
        if (report != null) {
            report.add(results);
        }
    }

    public void finish() throws IOException {
        switch (plan.content()) {
            case SUMMARY -> writeAll(AssayColumns.summary(), tallies);
            case VARIANTS -> writeAll(AssayColumns.variants(), AssayTally.allVariants(tallies));
            default -> rows.flush();
        }
        if (report != null && plan.report() != null) {
            report.write(plan.report().heading(), plan.report().out());
        }
    }

    private <T> void writeAll(ResultType<T> type, List<T> results) throws IOException {
        RowStream<T> table = open(type);
        for (T result : results) {
            table.add(result);
        }
        table.flush();
    }
}
