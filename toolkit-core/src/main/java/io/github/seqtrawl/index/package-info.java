/**
 * Indexes that are built once and queried many times, and the analyses on top of them. Start at
 * {@link io.github.seqtrawl.index.SequenceIndex}.
 */
package io.github.seqtrawl.index;
