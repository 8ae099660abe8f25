package io.github.seqtrawl;

/** The language in which the patterns of a query are written. */
public enum PatternSyntax {
    /** A string of letters, which may be ambiguous. Every occurrence is a hit. */
    PLAIN,
    /**
     * A regular expression whose letters stand for themselves, so that {@code N+} finds assembly gaps. Hits are
     * leftmost-longest and do not overlap, for each pattern and in each strand's own reading direction.
     */
    REGEX,
    /** A regular expression whose letters stand for sets of bases or residues, as in a plain pattern. */
    DEGENERATE_REGEX,
    /** A PROSITE pattern such as {@code N-{P}-[ST]-{P}}. The longest match at every start is a hit. */
    PROSITE
}
