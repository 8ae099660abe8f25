/**
 * The classic exact matchers, one to a file and a sub-package to a family, reached through {@code Catalogue}. In their
 * costs, m is the pattern's length, n the text's and σ the alphabet's size.
 */
package io.github.seqtrawl.internal.classic;
