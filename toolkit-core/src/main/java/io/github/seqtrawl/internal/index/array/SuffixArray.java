package io.github.seqtrawl.internal.index.array;

import io.github.seqtrawl.internal.index.Bytes;
import io.github.seqtrawl.internal.index.Codes;
import io.github.seqtrawl.internal.index.LongList;
import io.github.seqtrawl.internal.index.Lookup;
import io.github.seqtrawl.internal.index.SeedBatch;
import io.github.seqtrawl.internal.index.Text;

/**
 * The positions of a text's suffixes in sorted order, so that the occurrences of any string are neighbours.
 *
 * <p>A table of prefixes narrows a search to about ten suffixes, and a binary search ends it: O(m log n) at worst. The
 * longest common prefix (LCP) of neighbours is kept for every 32nd position of the text. That bounds it from below for
 * the positions between, and reading all values takes O(32 n) comparisons of letters.
 *
 * <p>Manber and Myers, "Suffix arrays: a new method for on-line string searches", SIAM J. Computing 22, 1993.
 * Kärkkäinen, Manzini and Puglisi, "Permuted longest-common-prefix array", CPM 2009.
 */
public final class SuffixArray implements Lookup {
    static final int LCP_STEP = 32;

    private static final int LCPS_FETCHED_TOGETHER = 128;

    private final Text text;
    private final Bytes suffixes;
    private final Bytes prefixes;
    private final Bytes lcpSamples;
    private final int prefixBits;
    private final int codeBits;

    public SuffixArray(Text text, Bytes suffixes, Bytes prefixes, Bytes lcpSamples) {
        this.text = text;
        this.suffixes = suffixes;
        this.prefixes = prefixes;
        this.lcpSamples = lcpSamples;
        this.prefixBits = Long.numberOfTrailingZeros(prefixes.size() / Integer.BYTES - 1);
        this.codeBits = text.codes().bits();
    }

    public static long lcpSampleCount(long textLength) {
        return (textLength + LCP_STEP - 1) / LCP_STEP;
    }

    @Override
    public Text text() {
        return text;
    }

    /** Returns the number of suffixes, which is that of plain letters. */
    public long size() {
        return suffixes.size() / Integer.BYTES;
    }

    public long position(long rank) {
        return suffixes.unsignedAt(rank);
    }

    /** Returns how many plain letters a suffix shares with the one before it; 0 for the first and past the last. */
    long lcp(long rank) {
        if (rank == 0 || rank == size()) {
            return 0;
        }
        long position = position(rank);
        long known = Math.max(0, lcpSamples.unsignedAt(position / LCP_STEP) - position % LCP_STEP);
        return known + text.commonPrefix(position + known, position(rank - 1) + known);
    }

    /** Returns {@link #lcp} for a row of ranks, faster than one by one. */
    public long[] lcps(long firstRank, int count) {
        long[] lcps = new long[count];
        for (int from = 0; from < count; from += LCPS_FETCHED_TOGETHER) {
            int to = Math.min(count, from + LCPS_FETCHED_TOGETHER);
            // These values are overwritten. Reading them in a loop without branches lets the cache misses overlap.
            for (int index = from; index < Math.min(to, size() - firstRank); index++) {
                long position = position(firstRank + index);
                lcps[index] = lcpSamples.unsignedAt(position / LCP_STEP)
                        + text.letters().get(position);
            }
            for (int index = from; index < to; index++) {
                lcps[index] = lcp(firstRank + index);
            }
        }
        return lcps;
    }

    @Override
    public long start(long occurrences, long which, int length) {
        return position(LongList.high(occurrences) + which);
    }

    @Override
    public long find(byte[] codes, int from, int to) {
        long slots = prefixSlots(codes, from, to);
        long end = prefixes.unsignedAt(LongList.low(slots));
        long first = firstNotLess(prefixes.unsignedAt(LongList.high(slots)), end, codes, from, to);
        return LongList.pair(first, matchesEnd(first, end, codes, from, to) - first);
    }

    @Override
    public void findAll(SeedBatch batch) {
        new BatchSearch(this, batch).run();
    }

    /** Returns the rank of the first suffix in a slot of the prefix table. */
    long firstRankOf(long slot) {
        return prefixes.unsignedAt(slot);
    }

    /** Returns the slots of the prefix table between which a string lies; the same one twice if a break is met. */
    long prefixSlots(byte[] codes, int from, int to) {
        long key = 0;
        int keyBits = 0;
        for (int index = from; index < to && keyBits < prefixBits; index++, keyBits += codeBits) {
            if (codes[index] == Codes.BREAK) {
                return 0;
            }
            key = key << codeBits | codes[index];
        }
        int missing = Math.max(0, prefixBits - keyBits);
        long prefix = key >>> Math.max(0, keyBits - prefixBits);
        return LongList.pair(prefix << missing, (prefix + 1) << missing);
    }

    private long firstNotLess(long fromRank, long toRank, byte[] codes, int from, int to) {
        long low = fromRank;
        long high = toRank;
        while (low < high) {
            long middle = (low + high) >>> 1;
            if (compare(position(middle), codes, from, to) < 0) {
                low = middle + 1;
            } else {
                high = middle;
            }
        }
        return low;
    }

    /** Compares a suffix with a string, and gives 0 if it starts with it. A break in the string matches nothing. */
    int compare(long position, byte[] codes, int from, int to) {
        int matched = text.matchForward(position, codes, from, to);
        return from + matched == to ? 0 : (text.code(position + matched) - codes[from + matched]) | 1;
    }

    /** Returns the rank after the suffixes, from one on, that start with a string. They are mostly few, so it gallops. */
    long matchesEnd(long first, long end, byte[] codes, int from, int to) {
        long low = first;
        long high = end;
        for (long step = 1; low < high; step *= 2) {
            long tried = Math.min(low + step - 1, (low + high) >>> 1);
            if (text.matchForward(position(tried), codes, from, to) == to - from) {
                low = tried + 1;
            } else {
                high = tried;
            }
            step = Math.min(step, end);
        }
        return low;
    }

    /** Returns the length of the longest prefix of {@code codes[from, to)} that occurs. */
    int longestPrefix(byte[] codes, int from, int to) {
        long rank = firstNotLess(0, size(), codes, from, to);
        int before = rank == 0 ? 0 : text.matchForward(position(rank - 1), codes, from, to);
        return rank == size() ? before : Math.max(before, text.matchForward(position(rank), codes, from, to));
    }

    @Override
    public int[] matchingStatistics(byte[] query) {
        return new LongestMatches(this, query).statistics();
    }

    @Override
    public long longestMatch(byte[] query, int atLeast) {
        return new LongestMatches(this, query).longest(atLeast);
    }

    @Override
    public void maximalMatches(byte[] query, int from, int to, int minLength, MaximalMatchSink sink) {
        new SampledMatches(this, query, minLength, sink).report(from, to);
    }
}
