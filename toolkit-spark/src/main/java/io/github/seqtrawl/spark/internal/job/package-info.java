/**
 * What a cluster can be asked for: hits, counts and the tables of assays.
 *
 * <p>A job adds nothing to the search of one machine. It says how finely files may be divided for it, and starts the
 * library's own run on each part. A {@code Listed} job's rows follow each other as their parts do. A {@code Summed} job's
 * tasks each make one sum, and the sums are added in the order of the input.
 */
package io.github.seqtrawl.spark.internal.job;
