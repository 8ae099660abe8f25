/**
 * Searching sequences in memory. Start at {@link io.github.seqtrawl.Searcher}.
 *
 * <p>Positions in the library are 0-based with the end excluded, as in BED, and always count along the forward strand.
 * Packages named {@code internal} are not for users and change without notice.
 */
package io.github.seqtrawl;
