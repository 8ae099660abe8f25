package io.github.seqtrawl.index;

import io.github.seqtrawl.Strand;

/**
 * Equal stretches of a reference and a query that cannot be extended at either end.
 *
 * @param reference the stretch of the reference
 * @param query the stretch of the query, on its forward strand whichever strand matches
 * @param strand minus if the reverse complement of the query's stretch equals the reference's
 */
public record MaximalMatch(Span reference, Span query, Strand strand) {
    /** Returns the number of letters. */
    public long length() {
        return query.length();
    }
}
