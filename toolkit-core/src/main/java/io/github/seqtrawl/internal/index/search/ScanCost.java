package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.edit.EditFilter;
import io.github.seqtrawl.internal.match.PatternSet;
import io.github.seqtrawl.internal.match.planner.MatcherPlanner;
import java.util.function.Supplier;

/** What a scan of an index's text would take, for look-ups to be weighed against. All figures are nanoseconds. */
final class ScanCost {
    /** Setting a scan up takes at least this long. */
    private static final double START = 2e6;

    private static final double SETUP_PER_PATTERN = 3000;
    private static final double READING_PER_LETTER = 0.3;
    /** Look-ups meet repeats, which their estimates leave out. */
    private static final double MARGIN = 1.4;
    /** Many look-ups touch most pages of the index, and unless they are huge, mapping them in is slow. */
    private static final double MAPPING_PER_LETTER = 1;

    private final long letters;
    private final int patternCount;
    private final boolean hasEdits;
    private final Supplier<PatternSet> patterns;
    private double matching = Double.NaN;

    /** The patterns are asked for only if the choice depends on them, since there may be millions. */
    ScanCost(long letters, int patternCount, boolean hasEdits, Supplier<PatternSet> patterns) {
        this.letters = letters;
        this.patternCount = patternCount;
        this.hasEdits = hasEdits;
        this.patterns = patterns;
    }

    /** Throws {@link ScanIsBetter} if look-ups of this cost, on this share of the threads, would take longer. */
    void weigh(double lookups, double shareOfThreads) {
        double beyondSetup = lookups - START - patternCount * SETUP_PER_PATTERN;
        double mapping = Math.min(beyondSetup, letters * MAPPING_PER_LETTER);
        double beyondReading = (beyondSetup * MARGIN + mapping) / shareOfThreads - letters * READING_PER_LETTER;
        if (beyondReading > 0 && beyondReading > matching()) {
            throw new ScanIsBetter("the patterns are too short or too vague for look-ups");
        }
    }

    private synchronized double matching() {
        if (Double.isNaN(matching)) {
            matching = hasEdits
                    ? EditFilter.nanosToScan(patterns.get(), letters)
                    : letters * MatcherPlanner.nanosPerLetter(patterns.get());
        }
        return matching;
    }
}
