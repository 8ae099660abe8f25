/** Searches, in-silico PCR and assays on Apache Spark. Start at {@link io.github.seqtrawl.spark.SparkSearch}. */
package io.github.seqtrawl.spark;
