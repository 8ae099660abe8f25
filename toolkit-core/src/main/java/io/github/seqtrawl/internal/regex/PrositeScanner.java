package io.github.seqtrawl.internal.regex;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.reading.Reading;
import io.github.seqtrawl.internal.reading.Readings;
import io.github.seqtrawl.internal.scan.HitBuffer;
import io.github.seqtrawl.internal.scan.Scanner;
import io.github.seqtrawl.internal.scan.Site;
import java.util.List;

/**
 * Reports the longest match at every start, for patterns of bounded length. A filter picks the starts and an automaton
 * reads on from each, so a letter costs at worst the length of the patterns.
 */
public final class PrositeScanner implements Scanner {
    private final Automata automata;
    private final Readings readings;
    private final boolean circular;
    /** The longest hit and a letter for the anchors. It is needed on both sides, as the minus strand reads leftwards. */
    private final int context;

    public PrositeScanner(List<Expression> patterns, Alphabet alphabet, Readings readings, boolean circular) {
        this.automata = new Automata(patterns, alphabet);
        this.readings = readings;
        this.circular = circular;
        context = (automata.maxLength() + 1) * readings.unit();
    }

    @Override
    public Worker newWorker() {
        return new PrositeWorker();
    }

    @Override
    public int reach() {
        return context;
    }

    @Override
    public boolean looksBehind() {
        return true;
    }

    @Override
    public int contextStart(byte[] text, int from, int cut, int to) {
        return Math.max(from, cut - context);
    }

    @Override
    public void copyTranslation(Site site, byte[] target, int at) {
        readings.copyTranslation(site, target, at);
    }

    @Override
    public String explain() {
        return "the longest match at every start, on " + readings.explain() + ": " + automata.explain();
    }

    private final class PrositeWorker implements Worker {
        private final LazyDfa[] dfas = automata.newDfas();
        private final StartFinder finder = new StartFinder();
        private final Reading reading = new Reading();
        private Circle circle = Circle.NONE;

        @Override
        public void beginWindow() {
            circle = Circle.NONE;
        }

        @Override
        public void scan(byte[] text, int length, int startFrom, int startTo, HitBuffer hits) {
            if (circular && !circle.holds(startFrom)) {
                circle = Circle.around(text, startFrom);
            }
            int from = Math.max(circle.begin(), startFrom - context);
            int to = startTo + Math.min(context, (circular ? circle.end() : length) - startTo);
            for (int way = 0; way < readings.count(); way++) {
                readings.load(way, text, from, to, reading);
                for (int block = reading.begin; block < reading.end; ) {
                    int blockEnd = block + Math.min(StartFinder.BLOCK, reading.end - block);
                    finder.load(reading.letters, block, blockEnd, reading.end);
                    for (int pattern = 0; pattern < dfas.length; pattern++) {
                        scanBlock(pattern, startFrom, startTo, hits);
                    }
                    block = blockEnd;
                }
            }
            reading.release();
        }

        private void scanBlock(int pattern, int startFrom, int startTo, HitBuffer hits) {
            // A hit on a circle uses no letter twice.
            int longest = circular ? circle.length() / readings.unit() : Integer.MAX_VALUE;
            int count = finder.find(automata.filter(pattern));
            for (int index = 0; index < count; index++) {
                int start = finder.starts[index];
                int limit = start + Math.min(longest, reading.end - start);
                int end = dfas[pattern].longestMatch(reading.letters, start, limit, reading.startsRecord(start), null);
                int textStart = reading.textStart(start, end);
                if (end > start && textStart >= startFrom && textStart < startTo) {
                    hits.match(reading.tag(pattern), textStart, reading.textEnd(start, end), 0);
                }
            }
        }
    }
}
