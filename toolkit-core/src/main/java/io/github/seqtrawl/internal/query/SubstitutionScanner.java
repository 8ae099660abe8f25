package io.github.seqtrawl.internal.query;

import io.github.seqtrawl.internal.match.Matcher;
import io.github.seqtrawl.internal.match.Probes;
import io.github.seqtrawl.internal.scan.Scanner;

/** Finds windows that equal a pattern but for substitutions: every match of a probe is a hit. */
final class SubstitutionScanner implements Scanner {
    private final int longest;
    private final Matcher matcher;

    SubstitutionScanner(Probes probes, Matcher matcher) {
        this.longest = probes.longest();
        this.matcher = matcher;
    }

    @Override
    public Worker newWorker() {
        Matcher.Worker worker = matcher.newWorker();
        return (text, length, startFrom, startTo, hits) -> worker.find(text, length, startFrom, startTo, hits);
    }

    @Override
    public int reach() {
        return longest;
    }

    @Override
    public String explain() {
        return matcher.explain();
    }
}
