package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.index.Bytes;
import io.github.seqtrawl.internal.index.IndexedText;
import io.github.seqtrawl.internal.index.LongList;
import io.github.seqtrawl.internal.index.Parallel;
import io.github.seqtrawl.internal.index.search.LookupPlan.Seed;
import io.github.seqtrawl.internal.match.Matcher;
import io.github.seqtrawl.internal.match.PatternPiece;
import io.github.seqtrawl.internal.match.PatternSet;
import io.github.seqtrawl.internal.match.StrandPattern;
import io.github.seqtrawl.internal.match.planner.MatcherPlanner;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Supplier;

/** Finds the hits that an index cannot lead to, because they cover a letter such as N, by scanning around those. */
final class AmbiguousStretches {
    private static final int MOST_STARTS = 1 << 16;

    private record Sought(StrandPattern pattern, Seed seed) {}

    private final IndexedText text;
    private final PatternSet rules;
    private final boolean hasEdits;
    private final List<Sought> sought = new ArrayList<>();

    AmbiguousStretches(IndexedText text, PatternSet rules, boolean hasEdits) {
        this.text = text;
        this.rules = rules;
        this.hasEdits = hasEdits;
    }

    /** Adds a pattern, from any thread. With edits the exact starts of its seeds are scanned for, and otherwise the whole of it. */
    synchronized void add(StrandPattern pattern, LookupPlan plan) {
        if (text.ambiguousStretches().size() > 0) {
            PatternPiece uncut = new PatternPiece(0, pattern.length(), rules.mismatches(), 0);
            Seed whole = Seed.withMismatches(0, pattern.length(), uncut, 0);
            for (Seed seed : hasEdits ? plan.seeds() : List.of(whole)) {
                sought.add(new Sought(pattern, seed));
            }
        }
    }

    boolean isNeeded() {
        return !sought.isEmpty();
    }

    void scan(int threads, Supplier<CandidateCheck> verifiers) {
        PatternSet patterns = patterns();
        int reach = longestSeed();
        LongList pieces = startsToScan(reach);
        Matcher matcher = MatcherPlanner.plan(patterns, null);
        Parallel.withWorkers(threads, pieces.size(), () -> {
            Matcher.Worker worker = matcher.newWorker();
            CandidateCheck verifier = verifiers.get();
            byte[] window = new byte[MOST_STARTS + reach];
            return piece -> {
                long from = LongList.high(pieces.get(piece));
                int starts = (int) pieces.get(piece);
                int length = (int) Math.min(starts + reach, text.length() - from);
                text.letters().copyTo(from, window, 0, length);
                worker.find(window, length, 0, starts, (tag, start, end, distance) -> {
                    verifier.verify(sought.get(tag).pattern(), sought.get(tag).seed(), from + start);
                });
                verifier.finish();
            };
        });
    }

    private int longestSeed() {
        int longest = 0;
        for (Sought each : sought) {
            longest = Math.max(longest, each.seed().length());
        }
        return longest;
    }

    private PatternSet patterns() {
        List<StrandPattern> patterns = new ArrayList<>(sought.size());
        for (Sought each : sought) {
            StrandPattern pattern = each.pattern();
            int from = each.seed().offset();
            patterns.add(
                    hasEdits
                            ? new StrandPattern(
                                    patterns.size(),
                                    Arrays.copyOfRange(
                                            pattern.letters(),
                                            from,
                                            from + each.seed().lengthInPiece()),
                                    0,
                                    0)
                            : new StrandPattern(
                                    patterns.size(), pattern.letters(), pattern.exactHead(), pattern.exactTail()));
        }
        return new PatternSet(patterns, rules.rule(), hasEdits ? 0 : rules.mismatches());
    }

    /** Returns the first start and the number of starts of each piece to scan. */
    private LongList startsToScan(int reach) {
        Bytes stretches = text.ambiguousStretches();
        LongList pieces = new LongList();
        long done = 0;
        for (long index = 0; index < stretches.size() / Long.BYTES; index += 2) {
            long end = stretches.longAt(index + 1);
            for (long from = Math.max(done, stretches.longAt(index) - reach + 1); from < end; from += MOST_STARTS) {
                pieces.add(LongList.pair(from, Math.min(MOST_STARTS, end - from)));
            }
            done = end;
        }
        return pieces;
    }
}
