package io.github.seqtrawl.examples;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.index.ClassicIndex;
import io.github.seqtrawl.index.LongestMatch;
import io.github.seqtrawl.index.SequenceIndex;
import io.github.seqtrawl.sequence.Alignment;
import io.github.seqtrawl.sequence.Sequences;
import java.io.PrintStream;

/** Tells whether two assemblies are one plasmid, cut at any place and on either strand: {@code ComparePlasmids SEQ SEQ}. */
public final class ComparePlasmids {
    private ComparePlasmids() {}

    public static void main(String[] args) {
        run(args[0], args[1], System.out);
    }

    static void run(String expected, String assembled, PrintStream out) {
        if (Sequences.areRotations(expected, assembled)) {
            out.println("same plasmid, same strand");
        } else if (Sequences.areRotations(expected, Sequences.reverseComplement(assembled))) {
            out.println("same plasmid, other strand");
        } else {
            Alignment alignment = Sequences.align(cutLike(expected, assembled), expected);
            out.println("different, aligned on the given strand: " + alignment.cigar());
            out.println(alignment.referenceRow());
            out.println(alignment.queryRow());
        }
    }

    /** Rotates an assembly until its longest exact match lies where it does in the expected sequence. */
    private static String cutLike(String expected, String assembled) {
        SequenceIndex index = ClassicIndex.SKEW_SUFFIX_ARRAY.build(Alphabet.DNA, expected);
        LongestMatch match = index.longestMatch(assembled);
        if (match.length() == 0) {
            return assembled;
        }
        String shared = assembled.substring(match.queryStart(), match.queryStart() + match.length());
        int cut = Math.floorMod(match.queryStart() - index.locate(shared).get(0).start(), assembled.length());
        return assembled.substring(cut) + assembled.substring(0, cut);
    }
}
