/**
 * Small functions on sequences held in memory, in {@link io.github.seqtrawl.sequence.Sequences}, and comparisons of
 * motifs, in {@link io.github.seqtrawl.sequence.Motif}.
 */
package io.github.seqtrawl.sequence;
