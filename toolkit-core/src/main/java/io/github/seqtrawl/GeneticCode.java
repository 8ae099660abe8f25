package io.github.seqtrawl;

import java.io.Serializable;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** What each codon stands for. Codes are immutable and compare by value. Start codons get no special treatment. */
public final class GeneticCode implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final GeneticCode STANDARD =
            new GeneticCode("FFLLSSSSYY**CC*WLLLLPPPPHHQQRRRRIIIMTTTTNNKKSSRRVVVVAAAADDEEGGGG");

    /** In the order of {@link #residues()}. */
    private final String residues;

    private GeneticCode(String residues) {
        this.residues = residues;
    }

    /** Returns the standard code, NCBI's table 1. */
    public static GeneticCode standard() {
        return STANDARD;
    }

    /**
     * Returns the code with these residues, in the form of {@link #residues()}.
     *
     * @throws InvalidQueryException unless there are 64 of them, each an amino acid's letter or {@code *}
     */
    public static GeneticCode of(String residues) {
        String upperCase = residues.toUpperCase(Locale.ROOT);
        if (!upperCase.matches("[AC-IK-WY*]{64}")) {
            throw new InvalidQueryException("a genetic code is 64 amino acid letters or '*', one for each codon");
        }
        return new GeneticCode(upperCase);
    }

    /** Returns a letter for each codon, {@code *} for a stop, in NCBI's order: TTT, TTC, TTA, TTG, TCT and so on. */
    public String residues() {
        return residues;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof GeneticCode code && residues.equals(code.residues);
    }

    @Override
    public int hashCode() {
        return residues.hashCode();
    }

    @Override
    public String toString() {
        return residues;
    }
}
