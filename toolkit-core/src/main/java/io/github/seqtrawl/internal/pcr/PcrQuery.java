package io.github.seqtrawl.internal.pcr;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.Strands;
import io.github.seqtrawl.internal.query.LiteralPatterns;
import java.io.Serializable;
import java.util.List;

/** The reaction that the user asked for. It is serializable so that a cluster can compile it on every node. */
public record PcrQuery(
        List<String> pairNames,
        List<Primer> primers,
        int mismatches,
        int exact3Prime,
        int minLength,
        int maxLength,
        Strands strands,
        Ambiguity ambiguity,
        boolean multiplex,
        boolean circular)
        implements Serializable {
    public static final int DEFAULT_MAX_LENGTH = 5000;

    // Both limits let a site or a product's primers be packed into one long.
    private static final int MAX_PRIMERS = 1_000_000;
    private static final int MAX_PRIMER_LENGTH = 4000;

    /** Throws {@link InvalidQueryException} unless the primers and the options fit each other. */
    void check() {
        if (primers.isEmpty()) {
            throw new InvalidQueryException("no primer was given");
        }
        if (primers.size() > MAX_PRIMERS) {
            throw new InvalidQueryException(primers.size() + " primers are more than the limit of " + MAX_PRIMERS);
        }
        if (minLength > maxLength) {
            throw new InvalidQueryException(
                    "the least product length, " + minLength + ", exceeds the greatest, " + maxLength);
        }
        for (Primer primer : primers) {
            checkLength(primer);
            LiteralPatterns.checkLetters("primer", primer.name(), primer.text(), Alphabet.DNA);
        }
    }

    private void checkLength(Primer primer) {
        int length = primer.length();
        String fault;
        if (length == 0) {
            fault = "is empty";
        } else if (length > MAX_PRIMER_LENGTH) {
            fault = "has " + length + " letters, more than the limit of " + MAX_PRIMER_LENGTH;
        } else if (mismatches >= length) {
            fault = "has " + length + " letters, so it allows fewer than " + length + " mismatches, not " + mismatches;
        } else if (exact3Prime > length) {
            fault = "has " + length + " letters, fewer than the exact 3' end of " + exact3Prime;
        } else if (length >= maxLength) {
            fault = "has " + length + " letters, so no product fits the greatest length of " + maxLength;
        } else {
            return;
        }
        throw new InvalidQueryException("primer " + LiteralPatterns.quoted(primer.name()) + " " + fault);
    }
}
