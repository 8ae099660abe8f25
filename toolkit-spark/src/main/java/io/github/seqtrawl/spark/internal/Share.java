package io.github.seqtrawl.spark.internal;

import java.io.Serializable;
import java.util.List;

/**
 * The neighbouring splits that one task searches.
 *
 * @param number the place of the share in the order of the input, from 0
 */
record Share(int number, List<Split> splits) implements Serializable {}
