package io.github.seqtrawl;

/** When an ambiguous letter of the text, such as N, matches a letter of the pattern. */
public enum Ambiguity {
    /** When the pattern letter allows all that the text letter may stand for, so assembly gaps breed no hits. */
    STRICT,
    /** When the two letters have a base or residue in common. */
    ANY
}
