/**
 * In-silico PCR: every product that primer pairs give on a template. Start at {@link io.github.seqtrawl.pcr.Pcr}.
 *
 * <p>Positions are 0-based with the end excluded, and count along the forward strand.
 */
package io.github.seqtrawl.pcr;
