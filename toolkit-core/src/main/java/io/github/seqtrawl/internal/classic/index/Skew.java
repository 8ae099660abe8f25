package io.github.seqtrawl.internal.classic.index;

import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Suffix sorting by the skew algorithm. The sample, the suffixes whose start is no multiple of 3, is sorted by recursion
 * on the names of its letter triples. One radix pass then sorts the others, and the two lists are merged: any two
 * suffixes both reach the sample within two letters.
 *
 * <p>O(n) time and space.
 *
 * <p>Kärkkäinen and Sanders, "Simple linear work suffix array construction", ICALP, 2003.
 */
public final class Skew {
    /** Letters from 1 up; 0 stands for all that lies past the end. */
    private final int[] text;

    private final int keyCount;
    /** For each start of the sample its rank from 1 up, and 0 past the end. */
    private final int[] ranks;

    private Skew(int[] text, int greatestLetter) {
        this.text = text;
        keyCount = greatestLetter + 1;
        ranks = new int[text.length + 2];
    }

    public static SubstringIndex index(byte[] text, int alphabetSize) {
        return new LcpSearch(text, sortSuffixes(text, alphabetSize));
    }

    static int[] sortSuffixes(byte[] text, int alphabetSize) {
        int[] letters = new int[text.length];
        Arrays.setAll(letters, position -> text[position] + 1);
        return new Skew(letters, alphabetSize).sort();
    }

    private int[] sort() {
        int[] sample = sortSample();
        for (int index = 0; index < sample.length; index++) {
            ranks[sample[index]] = index + 1;
        }
        int[] byNextSuffix =
                CountingSort.sorted(everyThird(0, text.length).toArray(), start -> ranks[start + 1], sample.length + 1);
        return merge(sample, CountingSort.sorted(byNextSuffix, this::letter, keyCount));
    }

    private int[] sortSample() {
        // The first half may include the empty suffix. So it always ends in a triple that runs past the text, whose
        // name is unique, and no comparison of names reads on into the second half.
        int[] starts = IntStream.concat(everyThird(1, text.length + 1), everyThird(2, text.length))
                .toArray();
        int[] order = IntStream.range(0, starts.length).toArray();
        for (int offset : new int[] {2, 1, 0}) {
            order = CountingSort.sorted(order, index -> letter(starts[index] + offset), keyCount);
        }
        int[] names = new int[starts.length];
        int nameCount = 0;
        for (int rank = 0; rank < order.length; rank++) {
            if (rank == 0 || !sameTriple(starts[order[rank]], starts[order[rank - 1]])) {
                nameCount++;
            }
            names[order[rank]] = nameCount;
        }
        if (nameCount < starts.length) {
            order = new Skew(names, nameCount).sort();
        }
        return Arrays.stream(order)
                .map(index -> starts[index])
                .filter(start -> start < text.length)
                .toArray();
    }

    private int[] merge(int[] sample, int[] others) {
        int[] suffixes = new int[text.length];
        int fromSample = 0;
        int fromOthers = 0;
        for (int index = 0; index < suffixes.length; index++) {
            boolean sampleFirst = fromOthers == others.length
                    || (fromSample < sample.length && precedes(sample[fromSample], others[fromOthers]));
            suffixes[index] = sampleFirst ? sample[fromSample++] : others[fromOthers++];
        }
        return suffixes;
    }

    private boolean precedes(int start, int otherStart) {
        if (start % 3 != 0 && otherStart % 3 != 0) {
            return ranks[start] < ranks[otherStart];
        }
        return letter(start) == letter(otherStart)
                ? precedes(start + 1, otherStart + 1)
                : letter(start) < letter(otherStart);
    }

    private boolean sameTriple(int start, int otherStart) {
        return letter(start) == letter(otherStart)
                && letter(start + 1) == letter(otherStart + 1)
                && letter(start + 2) == letter(otherStart + 2);
    }

    private int letter(int position) {
        return position < text.length ? text[position] : 0;
    }

    private static IntStream everyThird(int first, int end) {
        return IntStream.range(0, (end - first + 2) / 3).map(index -> first + 3 * index);
    }
}
