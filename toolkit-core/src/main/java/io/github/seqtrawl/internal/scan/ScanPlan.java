package io.github.seqtrawl.internal.scan;

/** A scanner with the options that are applied around it. Every search, in memory or over files, runs one of these. */
public record ScanPlan(Scanner scanner, boolean circular, boolean skipMasked) {}
