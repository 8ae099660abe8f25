package io.github.seqtrawl.spark.internal.job;

import io.github.seqtrawl.io.Per;

/** Where a large FASTA file may be divided among tasks. */
public enum Division {
    ANYWHERE,
    BETWEEN_RECORDS,
    NOWHERE;

    /** Returns the division that keeps every genome in one task. */
    static Division keeping(Per genome) {
        return genome == Per.FILE ? NOWHERE : BETWEEN_RECORDS;
    }
}
