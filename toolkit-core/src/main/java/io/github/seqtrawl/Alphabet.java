package io.github.seqtrawl;

/** The kind of sequence that is searched. */
public enum Alphabet {
    /** DNA or RNA with the IUPAC ambiguity letters. U equals T. */
    DNA,
    /** Amino acids, with X (any), B (D or N), Z (E or Q) and J (I or L). U and O are residues of their own. */
    PROTEIN
}
