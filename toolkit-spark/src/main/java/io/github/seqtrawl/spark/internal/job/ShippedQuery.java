package io.github.seqtrawl.spark.internal.job;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.io.internal.collect.TailHint;
import java.io.Serializable;

/** A query that travels as the user gave it, and is compiled where it arrives. */
public sealed interface ShippedQuery extends Serializable permits ShippedSearch, ShippedPanel {
    Alphabet alphabet();

    boolean isCircular();

    /** Returns how many letters from its start on decide a result. */
    int reach();

    TailHint newHint();
}
