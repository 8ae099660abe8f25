package io.github.seqtrawl;

/** The strands of DNA to search. */
public enum Strands {
    /** The sequence and its reverse complement. */
    BOTH,
    /** The sequence as it is written. */
    PLUS,
    /** Its reverse complement alone. */
    MINUS
}
