/** Finds and opens files on Hadoop's file systems, whatever their names hold, and names them as the user did. */
package io.github.seqtrawl.spark.internal.file;
