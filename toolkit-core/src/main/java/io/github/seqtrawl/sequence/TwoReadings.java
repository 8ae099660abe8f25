package io.github.seqtrawl.sequence;

import java.util.List;

/**
 * A sequence that can be cut into barcodes in two ways.
 *
 * @param sequence the letters, in upper case
 * @param first the barcodes of one reading from left to right, as indexes into the list that was given
 * @param second those of the other, which starts with a higher index
 */
public record TwoReadings(String sequence, List<Integer> first, List<Integer> second) {}
