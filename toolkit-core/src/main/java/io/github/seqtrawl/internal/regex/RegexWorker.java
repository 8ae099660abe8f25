package io.github.seqtrawl.internal.regex;

import io.github.seqtrawl.internal.reading.Reading;
import io.github.seqtrawl.internal.reading.Readings;
import io.github.seqtrawl.internal.scan.HitBuffer;
import io.github.seqtrawl.internal.scan.Scanner;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds leftmost-longest matches on one thread. Each match decides where the next may start, so a window or a circular
 * record is searched whole, once, and its matches are then handed out slice by slice.
 */
final class RegexWorker implements Scanner.Worker {
    private final Automata automata;
    private final Readings readings;
    private final boolean circular;
    private final LazyDfa[] dfas;
    private final CutFinder cutFinder;
    private final StartFinder finder = new StartFinder();
    private final Reading reading = new Reading();
    private final List<Matches> found = new ArrayList<>();
    private boolean isSearched;
    private Circle circle = Circle.NONE;
    private int textFrom;
    private int textTo;

    RegexWorker(Automata automata, Readings readings, boolean circular) {
        this.automata = automata;
        this.readings = readings;
        this.circular = circular;
        dfas = automata.newDfas();
        cutFinder = new CutFinder(automata.mostStates());
    }

    @Override
    public void beginWindow() {
        isSearched = false;
        found.clear();
    }

    @Override
    public void scan(byte[] text, int length, int startFrom, int startTo, HitBuffer hits) {
        if (!isSearched || (circular && !circle.holds(startFrom))) {
            circle = circular ? Circle.around(text, startFrom) : Circle.NONE;
            textFrom = circle.begin();
            textTo = circular ? circle.end() : length;
            found.clear();
            for (int way = 0; way < readings.count(); way++) {
                readings.load(way, text, textFrom, textTo, reading);
                searchReading();
            }
            reading.release();
            isSearched = true;
        }
        for (Matches matches : found) {
            matches.report(startFrom, startTo, hits);
        }
    }

    private void searchReading() {
        Pass[] passes = new Pass[dfas.length];
        int from = reading.end;
        int to = reading.begin;
        for (int pattern = 0; pattern < passes.length; pattern++) {
            int begin = circular ? opening(pattern) : reading.begin;
            int end = circular ? begin + circle.length() : reading.end;
            passes[pattern] = new Pass(pattern, begin, end);
            from = Math.min(from, begin);
            to = Math.max(to, end);
        }
        while (from < to) {
            int blockEnd = from + Math.min(StartFinder.BLOCK, to - from);
            finder.load(reading.letters, from, blockEnd, reading.end);
            for (Pass pass : passes) {
                pass.searchBlock(blockEnd);
            }
            from = blockEnd;
        }
    }

    /** Returns where in its middle copy a circle is opened: at a cut, or failing that where the first match starts. */
    private int opening(int pattern) {
        Nfa nfa = automata.nfa(pattern);
        int origin = reading.begin + circle.length();
        int nextOrigin = origin + circle.length();
        int cut = cutFinder.firstSureCut(nfa, reading, origin - 1, origin);
        if (cut == CutFinder.NONE || cut >= nextOrigin) {
            cut = cutFinder.firstCut(nfa, reading, origin);
        }
        if (cut < nextOrigin) {
            return cut;
        }
        DeadEnds deadEnds = new DeadEnds(nfa, origin, reading.end);
        for (int start = origin; start < nextOrigin; start++) {
            if (dfas[pattern].longestMatch(reading.letters, start, reading.end, false, deadEnds) > start) {
                return start;
            }
        }
        return origin;
    }

    /** One pattern's way through the reading. */
    private final class Pass {
        private final int pattern;
        private final int limit;
        private final @Nullable DeadEnds deadEnds;
        private @Nullable Matches matches;
        private int nextStart;

        Pass(int pattern, int from, int to) {
            this.pattern = pattern;
            nextStart = from;
            limit = to;
            Nfa nfa = automata.nfa(pattern);
            deadEnds = nfa.maxLength == Expression.UNBOUNDED ? new DeadEnds(nfa, from, to) : null;
        }

        void searchBlock(int blockEnd) {
            int count = nextStart < blockEnd ? finder.find(automata.filter(pattern)) : 0;
            LazyDfa dfa = dfas[pattern];
            for (int index = 0; index < count; index++) {
                int start = finder.starts[index];
                if (start >= nextStart) {
                    nextStart = dfa.longestMatch(reading.letters, start, limit, reading.startsRecord(start), deadEnds);
                    if (nextStart > start) {
                        keep(start, nextStart);
                    }
                }
            }
        }

        private void keep(int from, int to) {
            if (matches == null) {
                matches = new Matches(reading.tag(pattern), textFrom, textTo);
                found.add(matches);
            }
            int start = reading.textStart(from, to);
            int ownedStart = circular ? circle.inMiddleCopy(start) : start;
            matches.add(ownedStart, ownedStart + (reading.textEnd(from, to) - start));
        }
    }
}
