/** Compares regular expressions and PROSITE patterns by all that they can match, on the automata that a search uses. */
package io.github.seqtrawl.internal.classic.algebra;
