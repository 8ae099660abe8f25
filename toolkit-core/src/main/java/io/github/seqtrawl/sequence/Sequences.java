package io.github.seqtrawl.sequence;

import io.github.seqtrawl.internal.alphabet.Codes;
import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.classic.tables.Borders;
import io.github.seqtrawl.internal.classic.tables.Dawg;
import io.github.seqtrawl.internal.classic.words.BakerBird;
import io.github.seqtrawl.internal.classic.words.Complexity;
import io.github.seqtrawl.internal.classic.words.DiagonalDistance;
import io.github.seqtrawl.internal.classic.words.Duval;
import io.github.seqtrawl.internal.classic.words.GreedySuperstring;
import io.github.seqtrawl.internal.classic.words.Hirschberg;
import io.github.seqtrawl.internal.classic.words.Huffman;
import io.github.seqtrawl.internal.classic.words.SardinasPatterson;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Periods, alignments, rotations, complexity, superstrings, codes and blocks of sequences held in memory.
 *
 * <p>Case never matters, and results are in upper case. Otherwise letters are compared as they are written, in ASCII
 * order and whatever the alphabet: N equals only N, and U is not T. Every function throws {@link
 * IllegalArgumentException} if a sequence holds anything but letters and the signs {@code - . *}.
 */
public final class Sequences {
    private Sequences() {}

    /** Returns the lengths of the shorter, non-empty words that both begin and end a sequence, the longest first. */
    public static List<Integer> borders(CharSequence sequence) {
        int[] longest = Borders.longest(letters(sequence));
        return IntStream.iterate(longest[sequence.length()], border -> border > 0, border -> longest[border])
                .boxed()
                .toList();
    }

    /**
     * Returns every distance at which a sequence repeats itself throughout, the shortest first. The last is its length,
     * unless it is empty.
     */
    public static List<Integer> periods(CharSequence sequence) {
        int length = sequence.length();
        return Stream.concat(borders(sequence).stream().map(border -> length - border), Stream.of(length))
                .filter(period -> period > 0)
                .toList();
    }

    /**
     * Returns the fewest substitutions, insertions and deletions that turn one sequence into another. The time grows
     * with their length times that distance, so long and similar sequences are quick.
     */
    public static int editDistance(CharSequence first, CharSequence second) {
        return DiagonalDistance.between(letters(first), letters(second));
    }

    /**
     * Returns one of the end-to-end alignments with the fewest edits. The time grows with the product of the lengths,
     * and the memory with their sum.
     */
    public static Alignment align(CharSequence query, CharSequence reference) {
        byte[] queryLetters = letters(query);
        byte[] referenceLetters = letters(reference);
        String steps = Hirschberg.fewestEdits(queryLetters, referenceLetters);
        int distance = (int) steps.chars().filter(step -> step != '=').count();
        return new Alignment(distance, runs(steps), row(queryLetters, steps, 'D'), row(referenceLetters, steps, 'I'));
    }

    /** Returns one of the longest words that two sequences both hold in order, gaps allowed. It costs as {@link #align}. */
    public static String longestCommonSubsequence(CharSequence first, CharSequence second) {
        byte[] firstLetters = letters(first);
        String steps = Hirschberg.mostMatches(firstLetters, letters(second));
        String row = row(firstLetters, steps, 'D');
        StringBuilder common = new StringBuilder();
        for (int column = 0; column < steps.length(); column++) {
            if (steps.charAt(column) == '=') {
                common.append(row.charAt(column));
            }
        }
        return common.toString();
    }

    /** Returns the rotation that comes first in dictionary order: one spelling for a circle, wherever it was cut. */
    public static String leastRotation(CharSequence sequence) {
        byte[] letters = letters(sequence);
        int start = Duval.leastRotation(letters);
        return text(letters, start, letters.length) + text(letters, 0, start);
    }

    /** Tells whether two sequences are the same circle, read on the same strand. */
    public static boolean areRotations(CharSequence first, CharSequence second) {
        return leastRotation(first).equals(leastRotation(second));
    }

    /** Returns the other strand of DNA. Ambiguity letters are complemented, U gives A, and the rest stays itself. */
    public static String reverseComplement(CharSequence sequence) {
        return text(Letters.reverseComplement(letters(sequence)), 0, sequence.length());
    }

    /** Cuts a sequence into words that each precede all their other rotations and none of which precedes the next. */
    public static List<String> lyndonFactors(CharSequence sequence) {
        byte[] letters = letters(sequence);
        return cut(letters, Duval.factorEnds(letters));
    }

    /**
     * Counts the different non-empty substrings of a sequence. Repetitive sequences have few.
     *
     * @throws IllegalArgumentException also if the sequence has more than 30 million letters
     */
    public static long distinctSubstrings(CharSequence sequence) {
        return new Complexity(letters(sequence)).distinctSubstrings();
    }

    /**
     * Cuts a sequence from left to right into the longest stretches that also start earlier, which they may overlap. A
     * letter not seen before stands alone. Repetitive sequences have few factors.
     *
     * @throws IllegalArgumentException also if the sequence has more than 30 million letters
     */
    public static List<String> lempelZivFactors(CharSequence sequence) {
        byte[] letters = letters(sequence);
        return cut(letters, new Complexity(letters).lempelZivEnds());
    }

    /**
     * Returns the Huffman code of a sequence's overlapping k-mers. Repetitive sequences take few bits for each.
     *
     * @throws IllegalArgumentException also unless k is 1 to 32, or if there are more than 2 million different k-mers
     */
    public static KmerCode huffmanCode(CharSequence sequence, int kmerLength) {
        return Huffman.ofKmers(upperCase(sequence), kmerLength);
    }

    /**
     * Returns a short sequence that holds all the given ones on the strand given, by always joining the two that overlap
     * most. It need not be the shortest, and is at most four times as long.
     *
     * @throws IllegalArgumentException also if the sequences have more than 30 million letters in all
     */
    public static String greedySuperstring(List<? extends CharSequence> sequences) {
        Dawg.checkLength(sequences.stream().mapToLong(CharSequence::length).sum());
        return GreedySuperstring.of(sequences.stream().map(Sequences::upperCase).toList());
    }

    /**
     * Returns a shortest sequence that can be cut into barcodes in two ways, or nothing if barcodes that are joined can
     * always be told apart. Each may be used any number of times. One that is listed twice is two readings of itself.
     *
     * @throws IllegalArgumentException also if a barcode is empty or has more than 1,000 letters
     */
    public static Optional<TwoReadings> twoReadings(List<? extends CharSequence> barcodes) {
        return new SardinasPatterson(barcodes.stream().map(Sequences::upperCase).toList()).search();
    }

    /**
     * Returns every place where a block stands in adjacent rows of a multiple alignment, by row and then by column. A gap
     * sign matches only itself. The time is linear in the letters of both.
     *
     * @throws IllegalArgumentException also if the rows of either differ in length, or if the block is empty or has more
     *     than 30 million letters
     */
    public static List<BlockStart> locateBlock(
            List<? extends CharSequence> block, List<? extends CharSequence> alignment) {
        List<byte[]> blockRows = rowsOfOneLength(block, "block");
        if (blockRows.isEmpty() || blockRows.get(0).length == 0) {
            throw new IllegalArgumentException("the block is empty");
        }
        return new BakerBird(blockRows).search(rowsOfOneLength(alignment, "alignment"));
    }

    private static List<byte[]> rowsOfOneLength(List<? extends CharSequence> sequences, String noun) {
        List<byte[]> rows = sequences.stream().map(Sequences::letters).toList();
        for (int row = 1; row < rows.size(); row++) {
            if (rows.get(row).length != rows.get(0).length) {
                throw new IllegalArgumentException("row " + row + " of the " + noun + " has " + rows.get(row).length
                        + " columns, but row 0 has " + rows.get(0).length);
            }
        }
        return rows;
    }

    private static String upperCase(CharSequence sequence) {
        return text(letters(sequence), 0, sequence.length());
    }

    private static byte[] letters(CharSequence sequence) {
        byte[] letters = Codes.checkedLetters(sequence);
        for (int index = 0; index < letters.length; index++) {
            letters[index] = Letters.upperCase(letters[index]);
        }
        return letters;
    }

    private static String text(byte[] letters, int start, int end) {
        return new String(letters, start, end - start, StandardCharsets.US_ASCII);
    }

    private static List<String> cut(byte[] letters, int[] ends) {
        return IntStream.range(0, ends.length)
                .mapToObj(index -> text(letters, index == 0 ? 0 : ends[index - 1], ends[index]))
                .toList();
    }

    private static String row(byte[] letters, String steps, char gapStep) {
        StringBuilder row = new StringBuilder();
        int used = 0;
        for (int column = 0; column < steps.length(); column++) {
            row.append(steps.charAt(column) == gapStep ? '-' : (char) letters[used++]);
        }
        return row.toString();
    }

    private static String runs(String steps) {
        StringBuilder cigar = new StringBuilder();
        int runStart = 0;
        for (int end = 1; end <= steps.length(); end++) {
            if (end == steps.length() || steps.charAt(end) != steps.charAt(runStart)) {
                cigar.append(end - runStart).append(steps.charAt(runStart));
                runStart = end;
            }
        }
        return cigar.toString();
    }
}
