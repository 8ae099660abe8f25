package io.github.seqtrawl.internal.match;

import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.alphabet.MatchRule;
import java.util.List;

/** A matcher's task: the probes, how letters compare, and how many mismatches each probe may have. */
public record Probes(List<Probe> list, MatchRule rule, int mismatches) {
    public static final int NO_MATCH = -1;

    public int size() {
        return list.size();
    }

    public int longest() {
        int longest = 0;
        for (Probe probe : list) {
            longest = Math.max(longest, probe.length());
        }
        return longest;
    }

    public int shortest() {
        int shortest = Integer.MAX_VALUE;
        for (Probe probe : list) {
            shortest = Math.min(shortest, probe.length());
        }
        return shortest;
    }

    /** Returns the sum of the probes' lengths. */
    public long letters() {
        long letters = 0;
        for (Probe probe : list) {
            letters += probe.length();
        }
        return letters;
    }

    /** Tells whether a probe has no ambiguous letter. */
    public boolean isPlain(Probe probe) {
        int used = 0;
        for (byte letter : probe.letters()) {
            used |= 1 << letter;
        }
        return (used & rule.ambiguousLetters()) == 0;
    }

    /** Says what the probes are, for people. A pattern on two strands is two strings. */
    public String describe() {
        int shortest = shortest();
        int longest = longest();
        return size() + (size() == 1 ? " string of " : " strings of ") + shortest
                + (longest > shortest ? " to " + longest : "") + " letters";
    }

    /** Returns the same task for other probes. */
    public Probes with(List<Probe> others) {
        return new Probes(others, rule, mismatches);
    }

    /** Returns the mismatches of a probe laid on {@code text[0, length)} at a start, or {@link #NO_MATCH}. */
    public int distance(Probe probe, byte[] text, int length, int start) {
        byte[] letters = probe.letters();
        if (letters.length > length - start) {
            return NO_MATCH;
        }
        int distance = 0;
        for (int offset = 0; offset < letters.length; offset++) {
            byte letter = text[start + offset];
            if (!rule.matches(letters[offset], letter)
                    && (++distance > mismatches || letter == Letters.SEPARATOR || probe.isExactAt(offset))) {
                return NO_MATCH;
            }
        }
        return distance;
    }

    /** Reports a probe at a start if it matches there. */
    public void verify(Probe probe, byte[] text, int length, int start, MatchSink sink) {
        int distance = distance(probe, text, length, start);
        if (distance != NO_MATCH) {
            sink.match(probe.tag(), start, start + probe.length(), distance);
        }
    }
}
