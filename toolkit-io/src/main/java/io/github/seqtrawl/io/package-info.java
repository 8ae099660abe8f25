/** Searching files and streams in parallel. Start at {@link io.github.seqtrawl.io.FileSearch}. */
package io.github.seqtrawl.io;
