package io.github.seqtrawl.internal.classic.tables;

import java.util.Arrays;

/** Numbers grouped by a key, as linked lists in two arrays. A bucket gives its numbers from the greatest down. */
public final class Buckets {
    public static final int END = -1;

    private final int[] firsts;
    private final int[] nexts;

    /** Puts each number from 0 to {@code keys.length - 1} into the bucket of its key. */
    public Buckets(int[] keys, int keyCount) {
        firsts = new int[keyCount];
        nexts = new int[keys.length];
        Arrays.fill(firsts, END);
        for (int number = 0; number < keys.length; number++) {
            nexts[number] = firsts[keys[number]];
            firsts[keys[number]] = number;
        }
    }

    /** Groups the offsets of a word by their letters. */
    public static Buckets ofLetters(byte[] word, int alphabetSize) {
        int[] letters = new int[word.length];
        Arrays.setAll(letters, offset -> word[offset]);
        return new Buckets(letters, alphabetSize);
    }

    public int first(int key) {
        return firsts[key];
    }

    public int next(int number) {
        return nexts[number];
    }
}
