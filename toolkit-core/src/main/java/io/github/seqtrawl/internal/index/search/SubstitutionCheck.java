package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.index.IndexedText;
import io.github.seqtrawl.internal.index.search.LookupPlan.Seed;
import io.github.seqtrawl.internal.match.PatternSet;
import io.github.seqtrawl.internal.match.StrandPattern;
import io.github.seqtrawl.internal.scan.Buffers;

/** Verifies a pattern without insertions and deletions, which a seed puts in exactly one place. */
final class SubstitutionCheck implements CandidateCheck {
    private final IndexedText text;
    private final PatternSet rules;
    private final StoredHits.Writer writer;
    private byte[] window = {};

    SubstitutionCheck(IndexedText text, PatternSet rules, StoredHits.Writer writer) {
        this.text = text;
        this.rules = rules;
        this.writer = writer;
    }

    @Override
    public boolean takesStrays() {
        return rules.mismatches() > 0;
    }

    /** Without mismatches, every spelling of a pattern matches it. That spares most hits a check letter by letter. */
    @Override
    public void verifyWhole(StrandPattern pattern, Seed seed, long position) {
        if (seed.steps().length > 0) {
            verify(pattern, seed, position);
        } else {
            writer.origin = position;
            writer.match(pattern.tag(), 0, pattern.length(), 0);
        }
    }

    @Override
    public void verify(StrandPattern pattern, Seed seed, long position) {
        long start = position - seed.offset();
        if (start > 0 && start + pattern.length() < text.length()) {
            writer.origin = start;
            window = Buffers.withRoom(window, 0, pattern.length());
            text.letters().copyTo(start, window, 0, pattern.length());
            rules.verify(pattern, window, pattern.length(), 0, writer);
        }
    }
}
