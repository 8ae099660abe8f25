package io.github.seqtrawl.internal.match;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/** The rules of matching, written the slow way and sharing no code or table with the engines. */
final class Oracle {
    private static final Map<Character, String> BASES = Map.ofEntries(
            Map.entry('A', "A"),
            Map.entry('C', "C"),
            Map.entry('G', "G"),
            Map.entry('T', "T"),
            Map.entry('U', "T"),
            Map.entry('R', "AG"),
            Map.entry('Y', "CT"),
            Map.entry('S', "CG"),
            Map.entry('W', "AT"),
            Map.entry('K', "GT"),
            Map.entry('M', "AC"),
            Map.entry('B', "CGT"),
            Map.entry('D', "AGT"),
            Map.entry('H', "ACT"),
            Map.entry('V', "ACG"),
            Map.entry('N', "ACGT"));
    private static final Map<Character, String> RESIDUES =
            Map.of('B', "DN", 'Z', "EQ", 'J', "IL", 'X', "ACDEFGHIKLMNOPQRSTUVWY");

    private final boolean[][] matches = new boolean[128][128];
    private final Alphabet alphabet;

    Oracle(Alphabet alphabet, Ambiguity ambiguity) {
        this.alphabet = alphabet;
        for (char pattern = 'A'; pattern <= 'Z'; pattern++) {
            String allowed = meaning(pattern == 'I' && alphabet == Alphabet.DNA ? 'N' : pattern);
            for (char text = 'A'; text <= 'Z'; text++) {
                long shared = meaning(text)
                        .chars()
                        .filter(each -> allowed.indexOf(each) >= 0)
                        .count();
                matches[pattern][text] = shared > 0
                        && (ambiguity == Ambiguity.ANY
                                || shared == meaning(text).length());
            }
        }
    }

    private String meaning(char letter) {
        return alphabet == Alphabet.DNA ? BASES.getOrDefault(letter, "") : RESIDUES.getOrDefault(letter, "" + letter);
    }

    static String reverseComplement(String text) {
        StringBuilder reversed = new StringBuilder();
        for (int index = text.length() - 1; index >= 0; index--) {
            int known = "ACGTURYSWKMBDHVN".indexOf(text.charAt(index));
            reversed.append(known < 0 ? text.charAt(index) : "TGCAAYRSWMKVHDBN".charAt(known));
        }
        return reversed.toString();
    }

    /** Returns "start end pattern strand distance" for each hit in one record, in the fixed order. */
    List<String> hits(
            String record, List<String> patterns, int mismatches, int exact3Prime, String pam, boolean circular) {
        String upper = record.toUpperCase(Locale.ROOT);
        String text = circular ? upper + upper : upper;
        String otherStrand = reverseComplement(text);
        List<int[]> hits = new ArrayList<>();
        for (int index = 0; index < patterns.size(); index++) {
            String whole = patterns.get(index).toUpperCase(Locale.ROOT) + pam;
            int exactFrom = patterns.get(index).length() - exact3Prime;
            for (int start = 0; start < record.length(); start++) {
                int end = start + whole.length();
                if (end > text.length() || whole.length() > record.length()) {
                    break;
                }
                for (int strand = 0; strand < (alphabet == Alphabet.DNA ? 2 : 1); strand++) {
                    int distance = strand == 0
                            ? distance(whole, text, start, exactFrom, mismatches)
                            : distance(whole, otherStrand, text.length() - end, exactFrom, mismatches);
                    if (distance <= mismatches) {
                        hits.add(new int[] {start, end, index, strand, distance});
                    }
                }
            }
        }
        hits.sort(java.util.Arrays::compare);
        String strands = alphabet == Alphabet.DNA ? "+-" : ".";
        return hits.stream()
                .map(hit -> hit[0] + " " + hit[1] + " " + hit[2] + " " + strands.charAt(hit[3]) + " " + hit[4])
                .toList();
    }

    private int distance(String pattern, String text, int start, int exactFrom, int most) {
        int distance = 0;
        for (int offset = 0; offset < pattern.length() && distance <= most; offset++) {
            if (!matches[pattern.charAt(offset)][text.charAt(start + offset)]) {
                distance += offset < exactFrom ? 1 : most + 1;
            }
        }
        return distance;
    }
}
