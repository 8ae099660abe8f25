package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.alphabet.MatchRule;
import io.github.seqtrawl.internal.alphabet.Words;
import io.github.seqtrawl.internal.index.Bytes;
import io.github.seqtrawl.internal.index.IndexedText;
import io.github.seqtrawl.internal.index.search.LookupPlan.Seed;
import io.github.seqtrawl.internal.match.PatternSet;
import io.github.seqtrawl.internal.match.StrandPattern;
import org.jspecify.annotations.Nullable;

/**
 * Turns away most chance candidates in DNA from one look at 32 letters of the text. A hit with k differences is k + 1 runs
 * of matching letters at most, each on a diagonal within k of its seed's. So if that many runs, each as long as any diagonal
 * allows, do not cover the pattern, there is no hit. It is for one thread.
 */
final class CandidateSieve {
    private static final int LETTERS = Integer.SIZE;
    /** With more, nearly everything would pass. */
    private static final int MOST_EDITS = 4;

    private static final int MOST_MISMATCHES = 16;

    private final Bytes text;
    private final MatchRule rule;
    private final int differences;
    /** How far a hit may stray from its seed's diagonal. */
    private final int band;

    private final long[] starts = new long[SeedCandidates.CAPACITY];
    private final int[] diagonals = new int[2 * MOST_EDITS + 1];

    /** The pattern's letters {@code [first, first + rows)} are compared. */
    private int first = -1;

    private @Nullable StrandPattern loaded;
    private int rows;
    /** The rows that each base matches. */
    private int rowsOfA;

    private int rowsOfC;
    private int rowsOfG;
    private int rowsOfT;

    CandidateSieve(IndexedText text, PatternSet rules, boolean hasEdits) {
        this.text = text.letters();
        rule = rules.rule();
        differences = rules.mismatches();
        band = hasEdits ? differences : 0;
    }

    static boolean serves(Alphabet alphabet, int differences, boolean hasEdits) {
        return alphabet == Alphabet.DNA && differences > 0 && differences <= (hasEdits ? MOST_EDITS : MOST_MISMATCHES);
    }

    /** Drops candidates that lead to no hit, and keeps the order of the rest. */
    void sift(SeedCandidates candidates) {
        locate(candidates);
        candidates.prefetched += text.prefetch(starts, candidates.size, LETTERS);
        keepPromising(candidates);
    }

    private void locate(SeedCandidates candidates) {
        for (int index = 0; index < candidates.size; index++) {
            int spelling = candidates.spellings[index];
            Seed seed = candidates.seeds[spelling];
            int shift = firstRow(candidates.patterns[spelling], seed) - seed.offset() - band;
            starts[index] = Math.max(0, Math.min(text.size() - 1, candidates.positions[index] + shift));
        }
    }

    /** Of a long pattern, the end that lies further from the seed is compared. */
    private int firstRow(StrandPattern pattern, Seed seed) {
        boolean seedIsEarly = 2 * seed.offset() + seed.length() < pattern.length();
        return seedIsEarly ? Math.max(0, pattern.length() - (LETTERS - 2 * band)) : 0;
    }

    private void keepPromising(SeedCandidates candidates) {
        int kept = 0;
        int lastSpelling = -1;
        for (int index = 0; index < candidates.size; index++) {
            int spelling = candidates.spellings[index];
            if (spelling != lastSpelling) {
                lastSpelling = spelling;
                load(candidates.patterns[spelling], candidates.seeds[spelling]);
            }
            candidates.positions[kept] = candidates.positions[index];
            candidates.spellings[kept] = spelling;
            kept += isPromising(starts[index]) ? 1 : 0;
        }
        candidates.size = kept;
    }

    @SuppressWarnings("ReferenceEquality") // An equal pattern is only loaded again.
    private void load(StrandPattern pattern, Seed seed) {
        int wanted = firstRow(pattern, seed);
        if (pattern != loaded || wanted != first) {
            loaded = pattern;
            first = wanted;
            rows = Math.min(pattern.length(), LETTERS - 2 * band);
            rowsOfA = rowsMatching(pattern, 'A');
            rowsOfC = rowsMatching(pattern, 'C');
            rowsOfG = rowsMatching(pattern, 'G');
            rowsOfT = rowsMatching(pattern, 'T');
        }
    }

    private int rowsMatching(StrandPattern pattern, int base) {
        int matching = 0;
        for (int row = 0; row < rows; row++) {
            matching |= rule.matches(pattern.letters()[first + row], base) ? 1 << row : 0;
        }
        return matching;
    }

    private boolean isPromising(long start) {
        // At the ends of the text, the start may have been moved.
        if (start == 0 || start > text.size() - LETTERS) {
            return true;
        }
        long low = 0;
        long high = 0;
        long others = 0;
        for (int offset = 0; offset < LETTERS; offset += Long.BYTES) {
            long letters = text.wordOrZero(start + offset);
            low |= Words.lowestBits(letters >>> 1) << offset;
            high |= Words.lowestBits(letters >>> 2) << offset;
            others |= Words.otherThanBases(letters);
        }
        if ((others & Words.EACH_BYTE) != 0) {
            return true;
        }
        return band == 0
                ? rows - Integer.bitCount(matches((int) low, (int) high)) <= differences
                : isCovered((int) low, (int) high);
    }

    /** Returns the rows that match letters, of which bits 1 and 2 of their ASCII codes are given. */
    private int matches(int low, int high) {
        return (~high & ((~low & rowsOfA) | (low & rowsOfC))) | (high & ((~low & rowsOfT) | (low & rowsOfG)));
    }

    private boolean isCovered(int low, int high) {
        for (int diagonal = 0; diagonal <= 2 * band; diagonal++) {
            diagonals[diagonal] = matches(low >>> diagonal, high >>> diagonal);
        }
        // The rows that are covered so far, as low bits.
        long covered = 0;
        for (int run = 0; run <= differences; run++) {
            long longest = 0;
            for (int diagonal = 0; diagonal <= 2 * band; diagonal++) {
                long matched = diagonals[diagonal] | covered;
                // This marks the rows up to the first that does not match, which the next difference covers.
                longest |= matched ^ (matched + 1);
            }
            covered = longest;
        }
        return covered >>> rows != 0;
    }
}
