package io.github.seqtrawl.io;

/** The forms in which hits are written. */
public enum HitFormat {
    /** A table with a header line; positions are 1-based and inclusive. */
    TSV,
    /** BED6 without a header; positions are 0-based with the end excluded. */
    BED,
    /** GFF3; positions are 1-based and inclusive. */
    GFF3,
    /** One JSON object a line, with the keys and positions of {@link #TSV}. */
    JSONL
}
