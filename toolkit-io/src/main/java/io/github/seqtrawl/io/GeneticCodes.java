package io.github.seqtrawl.io;

import io.github.seqtrawl.GeneticCode;
import io.github.seqtrawl.InvalidQueryException;
import java.util.StringJoiner;
import org.biojava.nbio.core.sequence.compound.AminoAcidCompoundSet;
import org.biojava.nbio.core.sequence.compound.NucleotideCompound;
import org.biojava.nbio.core.sequence.compound.RNACompoundSet;
import org.biojava.nbio.core.sequence.io.IUPACParser;
import org.biojava.nbio.core.sequence.transcription.Table;

/** NCBI's genetic codes, from BioJava's tables. */
public final class GeneticCodes {
    private static final String BASE_ORDER = "UCAG";

    private GeneticCodes() {}

    /**
     * Returns the code with NCBI's number: 1 to 6, 9 to 16, or 21 to 23.
     *
     * @throws InvalidQueryException for any other number
     */
    public static GeneticCode numbered(int number) {
        StringJoiner known = new StringJoiner(", ");
        // The shared instance fills its tables without a lock.
        for (IUPACParser.IUPACTable table : new IUPACParser().getTables()) {
            if (table.getId() == number) {
                return codeOf(table);
            }
            known.add(table.getId().toString());
        }
        throw new InvalidQueryException("genetic code " + number + " is not known; there are " + known);
    }

    private static GeneticCode codeOf(Table table) {
        char[] residues = new char[64];
        for (Table.Codon codon : table.getCodons(new RNACompoundSet(), new AminoAcidCompoundSet())) {
            int index = 16 * rank(codon.getOne()) + 4 * rank(codon.getTwo()) + rank(codon.getThree());
            residues[index] = codon.getAminoAcid().getShortName().charAt(0);
        }
        return GeneticCode.of(new String(residues));
    }

    private static int rank(NucleotideCompound base) {
        return BASE_ORDER.indexOf(base.getUpperedBase());
    }
}
