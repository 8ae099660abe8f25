package io.github.seqtrawl.internal.alphabet;

import io.github.seqtrawl.Alphabet;
import java.util.Optional;

/** Tells DNA from protein by a sample of letters. */
public final class AlphabetCensus {
    private static final int SAMPLE = 4096;
    /** A peptide of this length is most unlikely to be nine parts in ten A, C, G, T, U and N. */
    private static final int ENOUGH_TO_TELL_DNA = 20;
    /** A protein of this length is most unlikely to lack all of E, F, I, L, P and Q. */
    private static final int ENOUGH_TO_MISS_RESIDUES = 200;

    private int letters;
    private int bases;
    private int onlyResidues;

    /** Counts letters of a text until the sample is full. X, which masks both alphabets, does not count. */
    public void count(byte[] text, int from, int to) {
        for (int index = from; index < to && !isFull(); index++) {
            byte letter = Letters.upperCase(text[index]);
            if (Letters.isLetter(letter) && letter != 'X') {
                letters++;
                switch (letter) {
                    case 'A', 'C', 'G', 'T', 'U', 'N' -> bases++;
                    default -> onlyResidues += Letters.setOf(letter, Alphabet.DNA) == 0 ? 1 : 0;
                }
            }
        }
    }

    public boolean isFull() {
        return letters >= SAMPLE;
    }

    /** Returns the alphabet, or nothing if the sample is too short to tell. */
    public Optional<Alphabet> verdict() {
        boolean mostlyBases = 10 * bases >= 9 * letters;
        if (mostlyBases) {
            return letters >= ENOUGH_TO_TELL_DNA ? Optional.of(Alphabet.DNA) : Optional.empty();
        }
        if (onlyResidues > 0) {
            return Optional.of(Alphabet.PROTEIN);
        }
        return letters >= ENOUGH_TO_MISS_RESIDUES ? Optional.of(Alphabet.DNA) : Optional.empty();
    }
}
