package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.index.Text;
import io.github.seqtrawl.internal.index.search.SeedPlan.Seed;
import io.github.seqtrawl.internal.match.Probe;
import io.github.seqtrawl.internal.match.Probes;
import io.github.seqtrawl.internal.scan.Buffers;

/** Verifies a probe without insertions and deletions, which a seed puts in exactly one place. */
final class SubstitutionCheck implements Verifier {
    private final Text text;
    private final Probes rules;
    private final StoredHits.Writer writer;
    private byte[] window = {};

    SubstitutionCheck(Text text, Probes rules, StoredHits.Writer writer) {
        this.text = text;
        this.rules = rules;
        this.writer = writer;
    }

    /** Without mismatches, every spelling of a probe matches it. That spares most hits a check letter by letter. */
    @Override
    public void verifyWhole(Probe probe, Seed seed, long position) {
        if (seed.mismatches() > 0) {
            verify(probe, seed, position);
        } else {
            writer.origin = position;
            writer.match(probe.tag(), 0, probe.length(), 0);
        }
    }

    @Override
    public void verify(Probe probe, Seed seed, long position) {
        long start = position - seed.offset();
        if (start > 0 && start + probe.length() < text.length()) {
            writer.origin = start;
            window = Buffers.withRoom(window, 0, probe.length());
            text.letters().copyTo(start, window, 0, probe.length());
            rules.verify(probe, window, probe.length(), 0, writer);
        }
    }
}
