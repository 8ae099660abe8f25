package io.github.seqtrawl.io;

/** The forms in which PCR products are written. */
public enum ProductFormat {
    /** A table with a header line; positions are 1-based and inclusive. */
    TSV,
    /** BED6 without a header; positions are 0-based with the end excluded. */
    BED,
    /** GFF3; positions are 1-based and inclusive. */
    GFF3,
    /** One JSON object a line, with the keys and positions of {@link #TSV}. */
    JSONL,
    /** Each product's letters, reading from the forward primer to the reverse primer. */
    FASTA,
    /** The letters between each product's primers. */
    TRIMMED_FASTA
}
