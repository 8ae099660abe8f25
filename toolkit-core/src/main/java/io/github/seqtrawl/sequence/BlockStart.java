package io.github.seqtrawl.sequence;

/**
 * The top left corner of a block in a multiple alignment.
 *
 * @param row the first row, from 0
 * @param column the first column, from 0; gaps count
 */
public record BlockStart(int row, int column) {}
