package io.github.seqtrawl;

/** The strand on which a hit reads like its pattern. */
public enum Strand {
    /** The sequence as it is written. */
    PLUS('+'),
    /** Its reverse complement. */
    MINUS('-'),
    /** The only strand of a protein. */
    NONE('.');

    private final char symbol;

    Strand(char symbol) {
        this.symbol = symbol;
    }

    /** Returns the sign that BED and GFF3 use: {@code +}, {@code -} or {@code .}. */
    public char symbol() {
        return symbol;
    }
}
