package io.github.seqtrawl.internal.match.planner;

import io.github.seqtrawl.internal.match.Matcher;
import java.util.ArrayList;
import java.util.List;

/** The matchers that a planner picked, which search a text one after the other, and its reasons. */
record Combined(List<Matcher> matchers, List<String> reasons) implements Matcher {
    @Override
    public Worker newWorker() {
        if (matchers.size() == 1) {
            return matchers.get(0).newWorker();
        }
        List<Worker> workers = new ArrayList<>();
        for (Matcher matcher : matchers) {
            workers.add(matcher.newWorker());
        }
        return (text, length, startFrom, startTo, sink) -> {
            for (Worker worker : workers) {
                worker.find(text, length, startFrom, startTo, sink);
            }
        };
    }

    @Override
    public String explain() {
        List<String> lines = new ArrayList<>();
        for (Matcher matcher : matchers) {
            lines.add(matcher.explain());
        }
        for (String reason : reasons) {
            lines.add("  why: " + reason);
        }
        return String.join("\n", lines);
    }
}
