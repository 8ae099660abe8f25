package io.github.seqtrawl.internal.matrix;

import java.util.Arrays;
import java.util.List;

/**
 * For every word of a few bases, the profiles that it leaves within their budget when it is laid on their most telling
 * positions, the seed. Words are as long as the table's size allows. Immutable once built.
 */
final class SeedTable {
    static final int LONGEST_WORD = 8;

    /** 16 MB of entries. */
    private static final int MOST_ENTRIES = 1 << 21;

    final int wordLength;
    /** The first position of each profile's seed. */
    final int[] seedStarts;
    /** The entries of a word, its first base in the low bits, are {@code [firstEntries[word], firstEntries[word + 1])}. */
    final int[] firstEntries;
    /** The profile's index in the high half, and what the word leaves of its budget in the low. */
    final long[] entries;

    private interface WordSink {
        void accept(int word, int budgetLeft);
    }

    SeedTable(List<Profile> profiles) {
        seedStarts = new int[profiles.size()];
        int length = LONGEST_WORD;
        int[] counts = count(profiles, length);
        while (counts.length == 0) {
            counts = count(profiles, --length);
        }
        wordLength = length;
        for (int word = 1; word < counts.length; word++) {
            counts[word] += counts[word - 1];
        }
        firstEntries = counts;
        entries = new long[counts[counts.length - 1]];
        int[] free = Arrays.copyOf(counts, counts.length);
        for (int index = 0; index < seedStarts.length; index++) {
            long high = (long) index << Integer.SIZE;
            Profile profile = profiles.get(index);
            WordSink store = (word, budgetLeft) -> entries[free[word]++] = high | budgetLeft;
            forEachWord(profile, seedStarts[index], length, 0, 0, profile.budget(), store);
        }
    }

    /** Places the seeds, and returns each word's entries at the next index; nothing if there are too many. */
    private int[] count(List<Profile> profiles, int length) {
        int[] counts = new int[(1 << (2 * length)) + 1];
        WordSink counter = (word, budgetLeft) -> counts[word + 1]++;
        int total = 0;
        for (int index = 0; index < seedStarts.length; index++) {
            Profile profile = profiles.get(index);
            seedStarts[index] = bestSeed(profile, length);
            total += forEachWord(profile, seedStarts[index], length, 0, 0, profile.budget(), counter);
            if (total > MOST_ENTRIES && length > 1) {
                return new int[0];
            }
        }
        return counts;
    }

    private static int bestSeed(Profile profile, int length) {
        int best = 0;
        for (int start = 1; start + length <= profile.width(); start++) {
            best = profile.weight(start, start + length) > profile.weight(best, best + length) ? start : best;
        }
        return best;
    }

    /** Passes on every word within the budget that begins with the {@code known} bases, and returns their number. */
    private static int forEachWord(
            Profile profile, int seedStart, int length, int known, int word, int budgetLeft, WordSink sink) {
        if (known == length) {
            sink.accept(word, budgetLeft);
            return 1;
        }
        int words = 0;
        for (int base = 0; base < Scoring.BASES; base++) {
            int left = budgetLeft - profile.penalty(seedStart + known, base);
            if (left >= 0) {
                words += forEachWord(profile, seedStart, length, known + 1, word | (base << (2 * known)), left, sink);
            }
        }
        return words;
    }
}
