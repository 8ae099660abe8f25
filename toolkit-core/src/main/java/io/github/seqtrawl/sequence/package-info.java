/** Small functions on sequences held in memory. Start at {@link io.github.seqtrawl.sequence.Sequences}. */
package io.github.seqtrawl.sequence;
