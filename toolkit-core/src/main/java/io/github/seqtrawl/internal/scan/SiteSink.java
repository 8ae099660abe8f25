package io.github.seqtrawl.internal.scan;

/** Receives hits in their fixed order. */
@FunctionalInterface
public interface SiteSink {
    /** Takes a site, which is valid only during the call. */
    void accept(Site site);
}
