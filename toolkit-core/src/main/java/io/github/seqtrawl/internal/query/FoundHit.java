package io.github.seqtrawl.internal.query;

import io.github.seqtrawl.Hit;
import io.github.seqtrawl.Strand;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

record FoundHit(
        String source,
        String sequenceId,
        long start,
        long end,
        Strand strand,
        int patternIndex,
        String patternName,
        String pattern,
        String matched,
        int distance,
        Optional<String> cigar,
        OptionalDouble score,
        OptionalDouble pValue,
        OptionalInt frame)
        implements Hit {
    @Override
    public String toString() {
        return patternName + " at " + sequenceId + "[" + start + "," + end + ")" + strand.symbol() + " " + matched
                + " distance " + distance;
    }
}
