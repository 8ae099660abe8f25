package io.github.seqtrawl.internal.classic;

import io.github.seqtrawl.internal.classic.base.Coding;
import io.github.seqtrawl.internal.classic.base.Finder;
import io.github.seqtrawl.internal.classic.base.Text;
import io.github.seqtrawl.internal.classic.factor.MultiBackwardDawg;
import io.github.seqtrawl.internal.classic.simple.BruteForce;
import io.github.seqtrawl.internal.match.MatchSink;
import io.github.seqtrawl.internal.match.Matcher;
import io.github.seqtrawl.internal.match.Probe;
import io.github.seqtrawl.internal.match.Probes;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a classic algorithm as a {@link Matcher}. The algorithm sees only a {@link Text}: its {@link Coding} takes care
 * of case, U and separators, and its bounds of the range of starts.
 */
final class ClassicMatcher implements Matcher {
    private final Classic algorithm;
    private final Probes probes;
    /** It keeps nothing between calls, so all threads share it. */
    private final Worker worker;

    ClassicMatcher(Classic algorithm, Probes probes) {
        this.algorithm = algorithm;
        this.probes = probes;
        Coding coding = Finders.coding(algorithm, probes.rule().alphabet());
        worker = switch (algorithm) {
            case BRUTE_FORCE -> new BruteForce(probes);
            case MULTI_BACKWARD_DAWG -> onePassForAll(probes, coding);
            default -> onePassEach(algorithm, probes, coding);
        };
    }

    @Override
    public Worker newWorker() {
        return worker;
    }

    @Override
    public String explain() {
        return algorithm.id() + " over " + probes.size() + (probes.size() == 1 ? " probe" : " probes");
    }

    private static Worker onePassEach(Classic algorithm, Probes probes, Coding coding) {
        List<Finder> finders = new ArrayList<>();
        for (Probe probe : probes.list()) {
            finders.add(Finders.prepare(algorithm, probe.letters(), probes.rule()));
        }
        return (text, length, startFrom, startTo, sink) -> {
            for (int index = 0; index < finders.size(); index++) {
                Probe probe = probes.list().get(index);
                Text view = new Text(text, startFrom, viewEnd(length, startTo, probe.length()), coding);
                if (view.length() >= probe.length()) {
                    finders.get(index).search(view, start -> report(probe, startFrom + start, sink));
                }
            }
        };
    }

    private static Worker onePassForAll(Probes probes, Coding coding) {
        List<byte[]> patterns = probes.list().stream()
                .map(probe -> coding.encode(probe.letters()))
                .toList();
        MultiBackwardDawg search = new MultiBackwardDawg(patterns, coding.size());
        int longest = probes.longest();
        return (text, length, startFrom, startTo, sink) -> {
            Text view = new Text(text, startFrom, viewEnd(length, startTo, longest), coding);
            search.search(view, (index, start) -> {
                if (startFrom + start < startTo) {
                    report(probes.list().get(index), startFrom + start, sink);
                }
            });
        };
    }

    /** Returns the end of the last window that starts in the range. */
    private static int viewEnd(int length, int startTo, int window) {
        return (int) Math.min(length, startTo - 1L + window);
    }

    private static void report(Probe probe, int start, MatchSink sink) {
        sink.match(probe.tag(), start, start + probe.length(), 0);
    }
}
