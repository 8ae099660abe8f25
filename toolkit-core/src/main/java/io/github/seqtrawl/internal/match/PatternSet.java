package io.github.seqtrawl.internal.match;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.alphabet.MatchRule;
import java.util.List;

/** A matcher's task: the patterns, how letters compare, and how many mismatches each pattern may have. */
public record PatternSet(List<StrandPattern> list, MatchRule rule, int mismatches) {
    public static final int NO_MATCH = -1;

    public int size() {
        return list.size();
    }

    public int longest() {
        int longest = 0;
        for (StrandPattern pattern : list) {
            longest = Math.max(longest, pattern.length());
        }
        return longest;
    }

    public int shortest() {
        int shortest = Integer.MAX_VALUE;
        for (StrandPattern pattern : list) {
            shortest = Math.min(shortest, pattern.length());
        }
        return shortest;
    }

    /** Returns the sum of the patterns' lengths. */
    public long letters() {
        long letters = 0;
        for (StrandPattern pattern : list) {
            letters += pattern.length();
        }
        return letters;
    }

    /** Tells whether a pattern has no ambiguous letter. */
    public boolean isPlain(StrandPattern pattern) {
        int used = 0;
        for (byte letter : pattern.letters()) {
            used |= 1 << letter;
        }
        return (used & rule.ambiguousLetters()) == 0;
    }

    /** Tells whether the patterns are DNA that no ambiguous letter of a text can match. */
    public boolean matchesOnlyBases() {
        boolean onlyBases = rule.alphabet() == Alphabet.DNA && rule.ambiguity() == Ambiguity.STRICT;
        for (int index = 0; onlyBases && index < size(); index++) {
            onlyBases = isPlain(list.get(index));
        }
        return onlyBases;
    }

    /** Says what the patterns are, for people. A pattern on two strands is two strings. */
    public String describe() {
        int shortest = shortest();
        int longest = longest();
        return size() + (size() == 1 ? " string of " : " strings of ") + shortest
                + (longest > shortest ? " to " + longest : "") + " letters";
    }

    /** Returns the same task for other patterns. */
    public PatternSet with(List<StrandPattern> others) {
        return new PatternSet(others, rule, mismatches);
    }

    /** Returns the mismatches of a pattern laid on {@code text[0, length)} at a start, or {@link #NO_MATCH}. */
    public int distance(StrandPattern pattern, byte[] text, int length, int start) {
        byte[] letters = pattern.letters();
        if (letters.length > length - start) {
            return NO_MATCH;
        }
        int distance = 0;
        for (int offset = 0; offset < letters.length; offset++) {
            byte letter = text[start + offset];
            if (!rule.matches(letters[offset], letter)
                    && (++distance > mismatches || letter == Letters.SEPARATOR || pattern.isExactAt(offset))) {
                return NO_MATCH;
            }
        }
        return distance;
    }

    /** Reports a pattern at a start if it matches there. */
    public void verify(StrandPattern pattern, byte[] text, int length, int start, MatchSink sink) {
        int distance = distance(pattern, text, length, start);
        if (distance != NO_MATCH) {
            sink.match(pattern.tag(), start, start + pattern.length(), distance);
        }
    }
}
