/** Searching the sequences of BioJava and htsjdk, and handing hits back to htsjdk. */
package io.github.seqtrawl.io.adapter;
