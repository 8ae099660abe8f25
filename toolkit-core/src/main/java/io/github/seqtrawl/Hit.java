package io.github.seqtrawl;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/**
 * One occurrence of a pattern. Hits are immutable and compare by value.
 *
 * <p>Only the library implements this interface; it may gain methods.
 */
public interface Hit {
    /** Returns the name of the input that holds the record, or an empty string for a sequence in memory. */
    String source();

    /** Returns the record's header up to the first blank. */
    String sequenceId();

    /** Returns the first position, 0-based, on the forward strand. */
    long start();

    /** Returns the position after the last. It exceeds the record's length when the hit wraps round a circle. */
    long end();

    /** Returns the strand on which the hit reads like the pattern. */
    Strand strand();

    /** Returns the pattern's place among the searcher's patterns, from 0. Names need not be unique; this is. */
    int patternIndex();

    /** Returns the pattern's name, which is the pattern itself if it was given none. */
    String patternName();

    /** Returns the pattern as it was given. */
    String pattern();

    /** Returns the letters found, in upper case, reading like the pattern. */
    String matched();

    /** Returns the number of mismatches or edits. */
    int distance();

    /** Returns the alignment of a search with edits, in {@code = X I D} along the forward strand, as in SAM. */
    Optional<String> cigar();

    /** Returns the log-odds score of a weight matrix hit, in bits. */
    OptionalDouble score();

    /** Returns the chance that a background window scores at least as high as this weight matrix hit. */
    OptionalDouble pValue();

    /** Returns the reading frame of a translated hit: {@code start() % 3 + 1}, negated on the minus strand. */
    OptionalInt frame();
}
