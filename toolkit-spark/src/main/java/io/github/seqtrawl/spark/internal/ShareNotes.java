package io.github.seqtrawl.spark.internal;

import java.io.Serializable;
import java.util.BitSet;
import java.util.List;

/**
 * What the search of a share has to tell.
 *
 * @param suspects the pairs with a long primer that had no product in it
 */
record ShareNotes(int number, List<String> notes, BitSet suspects) implements Serializable {}
