package io.github.seqtrawl.internal.query;

import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.internal.match.MatcherPlanner;
import io.github.seqtrawl.internal.match.Probes;
import io.github.seqtrawl.internal.scan.Scanner;
import java.util.function.Supplier;

/** Plans a query whose patterns are plain strings of letters. */
public final class LiteralPlanner {
    private LiteralPlanner() {}

    /** Checks a query at once and returns the way to its scanner. */
    public static Supplier<Scanner> plan(Query query) {
        LiteralPatterns.check(query);
        if (query.edits() > 0) {
            throw new InvalidQueryException("edits are not supported");
        }
        if (query.algorithm() == null) {
            return () -> scanner(query);
        }
        // Only building a named engine shows whether it can serve the query.
        Scanner scanner = scanner(query);
        return () -> scanner;
    }

    private static Scanner scanner(Query query) {
        Probes probes = LiteralPatterns.probes(query);
        return new SubstitutionScanner(probes, MatcherPlanner.plan(probes, query.algorithm()));
    }
}
