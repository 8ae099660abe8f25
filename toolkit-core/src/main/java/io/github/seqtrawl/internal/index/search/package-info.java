/**
 * Answers a query from an index with exactly the hits of a scan. A stretch of each of a pattern's pieces is looked up
 * in every spelling within the allowed mismatches, and the scan's own code verifies each occurrence. No look-up crosses
 * an ambiguous letter, so the text around those is scanned where that could hide a hit. Hits are held, then sorted by
 * position.
 *
 * <p>A piece that would be too common runs on into the next ones, as {@code Staircases} explains, so the
 * index narrows it down before any text is read. With edits, the places of a pattern are checked roughly, then joined, and only then
 * aligned. Where all that would take longer than a scan, the index's own text is scanned.
 *
 * <p>Navarro and Baeza-Yates, "A hybrid indexing method for approximate string matching", J. Discrete Algorithms 1,
 * 2000.
 */
package io.github.seqtrawl.internal.index.search;
