package io.github.seqtrawl.index;

/**
 * A stretch of one sequence, on its forward strand.
 *
 * @param sequenceIndex the sequence's place in its input, from 0; ids need not be unique, but this is
 * @param sequenceId the sequence's header up to the first blank
 * @param start the first position, 0-based
 * @param end the position after the last
 */
public record Span(int sequenceIndex, String sequenceId, long start, long end) {
    /** Returns the number of letters. */
    public long length() {
        return end - start;
    }
}
