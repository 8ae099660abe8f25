package io.github.seqtrawl.internal.motif;

import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** Translates by the standard code, written out residue by residue. */
final class CodonOracle {
    private static final String TABLE =
            "A GCN,C TGY,D GAY,E GAR,F TTY,G GGN,H CAY,I ATY ATA,K AAR,L CTN TTR,M ATG,N AAY,"
                    + "P CCN,Q CAR,R CGN AGR,S TCN AGY,T ACN,V GTN,W TGG,Y TAY,* TAR TGA";
    private static final Map<Character, String> BASES = Map.of('N', "ACGT", 'R', "AG", 'Y', "CT");
    private static final Map<String, String> AMBIGUOUS = Map.of("DN", "B", "EQ", "Z", "IL", "J");
    private static final Map<String, String> RESIDUES = new HashMap<>();

    static {
        for (String entry : TABLE.split(",", -1)) {
            for (String codons : entry.substring(2).split(" ", -1)) {
                readings(codons).forEach(codon -> RESIDUES.put(codon, entry.substring(0, 1)));
            }
        }
    }

    private CodonOracle() {}

    static String translate(String dna, int offset) {
        StringBuilder protein = new StringBuilder();
        for (int at = offset; at + 3 <= dna.length(); at += 3) {
            Set<String> residues = new TreeSet<>();
            readings(dna.substring(at, at + 3)).forEach(codon -> residues.add(RESIDUES.getOrDefault(codon, "-")));
            String all = String.join("", residues);
            protein.append(all.length() == 1 ? all : AMBIGUOUS.getOrDefault(all, "X"));
        }
        return protein.toString();
    }

    private static Set<String> readings(String dna) {
        if (dna.isEmpty()) {
            return Set.of("");
        }
        Set<String> readings = new TreeSet<>();
        for (String rest : readings(dna.substring(1))) {
            BASES.getOrDefault(dna.charAt(0), dna.substring(0, 1))
                    .chars()
                    .forEach(base -> readings.add((char) base + rest));
        }
        return readings;
    }
}
