package io.github.seqtrawl.internal.classic.simple;

import io.github.seqtrawl.internal.match.MatchSink;
import io.github.seqtrawl.internal.match.Matcher;
import io.github.seqtrawl.internal.match.Probe;
import io.github.seqtrawl.internal.match.Probes;

/**
 * Brute force: lays every probe at every position and compares from left to right. It needs no tables and no equality
 * of letters, so it alone serves mismatches as well as ambiguity letters.
 *
 * <p>No preprocessing; O(mn) search.
 */
public final class BruteForce implements Matcher.Worker {
    private final Probes probes;

    public BruteForce(Probes probes) {
        this.probes = probes;
    }

    @Override
    public void find(byte[] text, int length, int startFrom, int startTo, MatchSink sink) {
        for (Probe probe : probes.list()) {
            for (int start = startFrom; start < startTo; start++) {
                probes.verify(probe, text, length, start, sink);
            }
        }
    }
}
