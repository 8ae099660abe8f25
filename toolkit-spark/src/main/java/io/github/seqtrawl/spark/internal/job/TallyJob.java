package io.github.seqtrawl.spark.internal.job;

import io.github.seqtrawl.internal.table.ResultType;
import io.github.seqtrawl.io.Per;
import io.github.seqtrawl.io.internal.ordered.OrderedWork;
import io.github.seqtrawl.io.internal.result.AssayColumns;
import io.github.seqtrawl.io.internal.result.AssayTally;
import io.github.seqtrawl.pcr.AssayResult;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;

/** A table of assays over all genomes. A sum holds a tally for each assay. */
public sealed interface TallyJob<T> extends Job.Summed<T, AssayTally[]> {
    @Override
    ShippedPanel query();

    Per per();

    void count(AssayResult result, AssayTally tally);

    List<T> rowsOf(List<AssayTally> tallies);

    @Override
    default Division division() {
        return Division.keeping(per());
    }

    @Override
    default Summation<AssayTally[]> newSummation() {
        AssayTally[] tallies = AssayTally.of(query().compiled).toArray(AssayTally[]::new);
        return new Summation<>() {
            @Override
            public OrderedWork start(Portion portion) {
                return query().start(portion, per(), result -> count(result, tallies[result.assayIndex()]));
            }

            @Override
            public AssayTally[] sum() {
                return tallies;
            }
        };
    }

    @Override
    default Collection<T> total(Iterator<AssayTally[]> sums) {
        List<AssayTally> tallies = AssayTally.of(query().compiled);
        sums.forEachRemaining(sum -> {
            for (int assay = 0; assay < sum.length; assay++) {
                tallies.get(assay).add(sum[assay]);
            }
        });
        return rowsOf(tallies);
    }

    /** A row for each assay, with its number of genomes of each verdict. */
    record Verdicts(ShippedPanel query, Per per) implements TallyJob<AssayTally> {
        @Override
        public ResultType<AssayTally> resultType() {
            return AssayColumns.summary();
        }

        @Override
        public void count(AssayResult result, AssayTally tally) {
            tally.countVerdict(result);
        }

        @Override
        public List<AssayTally> rowsOf(List<AssayTally> tallies) {
            return tallies;
        }
    }

    /** A row for each distinct site of each oligo. */
    record Variants(ShippedPanel query, Per per) implements TallyJob<AssayTally.Variant> {
        @Override
        public ResultType<AssayTally.Variant> resultType() {
            return AssayColumns.variants();
        }

        @Override
        public void count(AssayResult result, AssayTally tally) {
            tally.countSites(result);
        }

        @Override
        public List<AssayTally.Variant> rowsOf(List<AssayTally> tallies) {
            return AssayTally.allVariants(tallies);
        }
    }
}
