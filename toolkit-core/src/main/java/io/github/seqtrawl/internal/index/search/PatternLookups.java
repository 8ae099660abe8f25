package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.index.IndexedText;
import io.github.seqtrawl.internal.index.Lookup;
import io.github.seqtrawl.internal.index.Parallel;
import io.github.seqtrawl.internal.index.Resources;
import io.github.seqtrawl.internal.kind.LiteralKind;
import io.github.seqtrawl.internal.match.PatternSet;
import io.github.seqtrawl.internal.match.StrandPattern;
import io.github.seqtrawl.internal.query.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.DoubleAdder;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.IntConsumer;

/** Finds the hits of all patterns of a query through their seeds, on all threads. The scan's own code verifies them. */
final class PatternLookups {
    private static final int MOST_PATTERNS_PER_TASK = 2048;
    private static final int TASKS_PER_THREAD = 8;
    /** A stored hit takes 16 bytes, and up to three times that while its list grows. */
    private static final int HEAP_PER_HIT = 96;

    private static final int PATTERNS_SAMPLED = 256;

    private final Lookup lookup;
    private final IndexedText text;
    private final Query query;
    private final LiteralKind literal;
    private final Resources resources;
    private final StoredHits hits;
    private final ScanCost scanCost;
    private final int patternsPerTask;
    /** Two if each strand of a pattern is a task, so that a single pattern keeps two threads busy. */
    private final int tasksPerPattern;

    private final DoubleAdder plannedNanos = new DoubleAdder();
    private final LongAdder seeds = new LongAdder();
    private final LongAdder candidates = new LongAdder();
    /** How letters compare, and how many differences are allowed. */
    private final PatternSet rules;

    private final AmbiguousStretches ambiguous;

    PatternLookups(Lookup lookup, Query query, LiteralKind literal, Resources resources) {
        this.lookup = lookup;
        this.text = lookup.text();
        this.query = query;
        this.literal = literal;
        this.rules = literal.onStrands(query.patterns(), 0, 0, query.options());
        this.ambiguous = new AmbiguousStretches(text, rules, query.tolerance().edits() > 0);
        this.resources = resources;
        this.hits = new StoredHits(text, query, resources.memory() / HEAP_PER_HIT);
        int count = query.patterns().size();
        this.scanCost = new ScanCost(text.length(), count, query.tolerance().edits() > 0, () -> onStrands(0, count));
        this.patternsPerTask =
                Math.min(MOST_PATTERNS_PER_TASK, Parallel.pieces(count, (long) resources.threads() * TASKS_PER_THREAD));
        this.tasksPerPattern = patternsPerTask == 1 && onStrands(0, 1).size() == 2 ? 2 : 1;
    }

    /** Returns the hits, or throws {@link ScanIsBetter}. */
    StoredHits run() {
        if (query.options().within() != null) {
            throw new ScanIsBetter("only a stretch of each record is searched");
        }
        if (query.options().circular()) {
            throw new ScanIsBetter("the index does not join the ends of a record");
        }
        int tasks = Parallel.pieces(query.patterns().size(), patternsPerTask) * tasksPerPattern;
        scanCost.weigh(sampledNanos(), (double) Math.min(tasks, resources.threads()) / resources.threads());
        Parallel.withWorkers(resources.threads(), tasks, Worker::new);
        if (ambiguous.isNeeded()) {
            ambiguous.scan(resources.threads(), this::newVerifier);
        }
        hits.seal();
        return hits;
    }

    private CandidateCheck newVerifier() {
        return query.tolerance().edits() > 0
                ? new EditCheck(text, literal, rules, hits.newWriter())
                : new SubstitutionCheck(text, rules, hits.newWriter());
    }

    String explain() {
        return seeds.sum() + " pieces of the patterns were looked up in the index, and " + candidates.sum()
                + " places were checked"
                + (ambiguous.isNeeded() ? "; the text around ambiguous letters was scanned" : "");
    }

    /** Look-ups may take as long as a scan, so the choice is made before the first, on a sample of patterns. */
    private double sampledNanos() {
        SeedPlanner planner = new SeedPlanner(text, query, rules.rule());
        int count = query.patterns().size();
        int sampled = Math.min(count, PATTERNS_SAMPLED);
        double nanos = 0;
        for (long sample = 0; sample < sampled; sample++) {
            int index = (int) (sample * count / sampled);
            for (StrandPattern pattern : onStrands(index, index + 1).list()) {
                nanos += planner.plan(pattern).cost() * count / sampled;
            }
        }
        return nanos;
    }

    private PatternSet onStrands(int from, int to) {
        return literal.onStrands(query.patterns(), from, to, query.options());
    }

    private final class Worker implements IntConsumer {
        private final SeedPlanner planner = new SeedPlanner(text, query, rules.rule());
        private final SeedSearch search =
                new SeedSearch(lookup, rules, query.tolerance().edits() > 0, newVerifier());

        @Override
        public void accept(int task) {
            int from = task / tasksPerPattern * patternsPerTask;
            int to = Math.min(query.patterns().size(), from + patternsPerTask);
            List<StrandPattern> patterns = onStrands(from, to).list();
            if (tasksPerPattern > 1) {
                patterns = List.of(patterns.get(task % tasksPerPattern));
            }
            search.search(patterns, planAll(patterns));
            candidates.add(search.takeVerified());
        }

        private List<LookupPlan> planAll(List<StrandPattern> patterns) {
            List<LookupPlan> plans = new ArrayList<>(patterns.size());
            double nanos = 0;
            long seedCount = 0;
            for (StrandPattern pattern : patterns) {
                LookupPlan plan = planner.plan(pattern);
                plans.add(plan);
                nanos += plan.cost();
                seedCount += plan.seeds().size();
                if (plan.needsPlainText()) {
                    ambiguous.add(pattern, plan);
                }
            }
            // The sample may have missed a vague pattern. Work is thrown away only for a clear gain.
            plannedNanos.add(nanos);
            scanCost.weigh(plannedNanos.sum() / 2, 1);
            seeds.add(seedCount);
            return plans;
        }
    }
}
