/** Algorithms on whole words: distance, alignment, factors, complexity, superstrings, codes and blocks. */
package io.github.seqtrawl.internal.classic.words;
