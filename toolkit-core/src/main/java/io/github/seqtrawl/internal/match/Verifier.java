package io.github.seqtrawl.internal.match;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * Checks a filter's candidates letter by letter, on one thread. Filters end with this, so they need only never miss.
 *
 * <p>In a tandem repeat a long pattern may be a candidate at every period. The text under it is then the same as last
 * time, so the last answer is reused and the search stays linear within the repeat.
 */
public final class Verifier {
    private static final int LONGEST_UNREMEMBERED = 48;
    private static final int SLOTS = 64;
    private static final int LETTERS_PAST_A_REPEAT = 32;

    private static final MatchSink NO_SINK = (tag, start, end, distance) -> {};

    private final PatternSet patterns;
    private final @Nullable Memory[] memories = new Memory[SLOTS];
    private boolean remembers;
    private byte[] text = {};
    private int length;
    private int startFrom;
    private int startTo;
    private MatchSink sink = NO_SINK;

    /** The last candidate of a pattern. */
    private static final class Memory {
        final StrandPattern pattern;
        int start;
        int distance;
        /** From {@link #start} up to {@link #periodicTo}, each letter is known to equal the one a period before. */
        int period;

        int periodicTo;

        Memory(StrandPattern pattern) {
            this.pattern = pattern;
        }
    }

    public Verifier(PatternSet patterns) {
        this.patterns = patterns;
    }

    /** Takes the arguments of a {@link Matcher.Worker#find}. */
    public void begin(byte[] text, int length, int startFrom, int startTo, MatchSink sink) {
        this.text = text;
        this.length = length;
        this.startFrom = startFrom;
        this.startTo = startTo;
        this.sink = sink;
        if (remembers) {
            Arrays.fill(memories, null);
            remembers = false;
        }
    }

    /** Returns the end of the starts that were asked for and leave room for a pattern. */
    public int startsEnd(StrandPattern pattern) {
        return Math.min(startTo, length - pattern.length() + 1);
    }

    /** Reports a pattern if it matches at a start that was asked for. */
    public void check(StrandPattern pattern, int start) {
        if (start < startFrom || start >= startTo || pattern.length() > length - start) {
            return;
        }
        int distance = pattern.length() <= LONGEST_UNREMEMBERED
                ? patterns.distance(pattern, text, length, start)
                : rememberedDistance(pattern, start);
        if (distance != PatternSet.NO_MATCH) {
            sink.match(pattern.tag(), start, start + pattern.length(), distance);
        }
    }

    @SuppressWarnings("ReferenceEquality") // Comparing the letters would cost what is to be saved.
    private int rememberedDistance(StrandPattern pattern, int start) {
        int slot = pattern.tag() & (SLOTS - 1);
        Memory memory = memories[slot];
        boolean isRuledOut = false;
        if (memory == null || memory.pattern != pattern) {
            memory = new Memory(pattern);
            memories[slot] = memory;
            remembers = true;
        } else {
            int change = firstChange(memory, start);
            if (change < 0) {
                memory.start = start;
                return memory.distance;
            }
            isRuledOut = failsFrom(pattern, start, change);
        }
        memory.start = start;
        memory.period = 0;
        memory.distance = isRuledOut ? PatternSet.NO_MATCH : patterns.distance(pattern, text, length, start);
        return memory.distance;
    }

    /** Returns where the text under a pattern first differs from that under its last candidate, or -1. */
    private int firstChange(Memory memory, int start) {
        int period = start - memory.start;
        int end = start + memory.pattern.length();
        int from = period > 0 && period == memory.period ? Math.max(start, memory.periodicTo) : start;
        memory.period = period;
        memory.periodicTo = end;
        int same = period == 0 ? -1 : Arrays.mismatch(text, from, end, text, from - period, end - period);
        return same < 0 ? -1 : from + same;
    }

    /** Every candidate that reaches past the end of a repeat would be followed that far, and most fail right there. */
    private boolean failsFrom(StrandPattern pattern, int start, int from) {
        int to = from + Math.min(LETTERS_PAST_A_REPEAT, start + pattern.length() - from);
        int mismatches = 0;
        for (int index = from; index < to; index++) {
            mismatches += patterns.rule().matches(pattern.letters()[index - start], text[index]) ? 0 : 1;
        }
        return mismatches > patterns.mismatches();
    }
}
