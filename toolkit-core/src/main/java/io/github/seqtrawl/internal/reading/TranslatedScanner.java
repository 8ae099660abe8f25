package io.github.seqtrawl.internal.reading;

import io.github.seqtrawl.internal.match.Matcher;
import io.github.seqtrawl.internal.scan.HitBuffer;
import io.github.seqtrawl.internal.scan.Scanner;
import io.github.seqtrawl.internal.scan.Site;

/** Finds peptides in DNA: each frame is translated and handed to the matcher that would search a protein. */
public final class TranslatedScanner implements Scanner {
    private final Matcher matcher;
    private final int reach;
    private final Readings readings;

    public TranslatedScanner(Matcher matcher, int longestPeptide, Readings readings) {
        this.matcher = matcher;
        this.reach = 3 * longestPeptide;
        this.readings = readings;
    }

    @Override
    public Worker newWorker() {
        Matcher.Worker worker = matcher.newWorker();
        Reading frame = new Reading();
        return (text, length, startFrom, startTo, hits) -> {
            int to = startTo + Math.min(reach - 1, length - startTo);
            for (int way = 0; way < readings.count(); way++) {
                readings.load(way, text, startFrom, to, frame);
                worker.find(frame.letters, frame.end, 0, frame.end, (tag, from, end, distance) -> {
                    int start = frame.textStart(from, end);
                    if (start < startTo) {
                        hits.match(frame.tag(HitBuffer.patternOf(tag)), start, frame.textEnd(from, end), distance);
                    }
                });
            }
        };
    }

    @Override
    public int reach() {
        return reach;
    }

    @Override
    public void copyTranslation(Site site, byte[] target, int at) {
        readings.copyTranslation(site, target, at);
    }

    @Override
    public String explain() {
        return "in " + readings.explain() + ": " + matcher.explain();
    }
}
