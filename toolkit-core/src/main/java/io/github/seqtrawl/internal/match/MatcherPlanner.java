package io.github.seqtrawl.internal.match;

import org.jspecify.annotations.Nullable;

/** Picks the matcher for a set of probes. */
public final class MatcherPlanner {
    private MatcherPlanner() {}

    public static Matcher plan(Probes probes, @Nullable String algorithm) {
        return new Matcher() {
            @Override
            public Worker newWorker() {
                return (text, length, startFrom, startTo, sink) -> {
                    for (Probe probe : probes.list()) {
                        for (int start = startFrom; start < startTo; start++) {
                            probes.verify(probe, text, length, start, sink);
                        }
                    }
                };
            }

            @Override
            public String explain() {
                return "every probe is tried at every position";
            }
        };
    }
}
