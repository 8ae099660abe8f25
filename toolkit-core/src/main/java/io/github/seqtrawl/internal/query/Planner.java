package io.github.seqtrawl.internal.query;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.Strands;
import io.github.seqtrawl.internal.scan.Scanner;
import java.util.function.Supplier;

/** Turns a query into the scanner that answers it. */
final class Planner {
    private Planner() {}

    /** Checks a query at once and returns the way to its scanner, whose tables an index search never needs. */
    static Supplier<Scanner> plan(Query query) {
        int patterns = query.patterns().size();
        if (patterns == 0) {
            throw new InvalidQueryException("no pattern was given");
        }
        if (patterns > Query.MAX_PATTERNS) {
            throw new InvalidQueryException(patterns + " patterns are more than the limit of " + Query.MAX_PATTERNS);
        }
        if (query.alphabet() == Alphabet.PROTEIN && query.strands() == Strands.MINUS) {
            throw new InvalidQueryException("a protein has no minus strand");
        }
        Motifs motifs = query.motifs();
        return motifs == null ? LiteralPlanner.plan(query) : MotifPlanner.plan(query, motifs);
    }
}
