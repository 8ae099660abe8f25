package io.github.seqtrawl.internal.index.array;

import io.github.seqtrawl.internal.index.Bytes;
import io.github.seqtrawl.internal.index.IndexedText;
import io.github.seqtrawl.internal.index.Parallel;
import io.github.seqtrawl.internal.index.Resources;

/** Builds the tables of a {@link SuffixArray} in parallel, and hands them on piece by piece. */
public final class SuffixArrayBuilder {
    /** A shorter period makes comparisons faster and the sample larger, so a long text takes a longer one. */
    private static final int COVER_PERIOD_BITS = 8;

    private static final int LONG_TEXT_COVER_PERIOD_BITS = 10;
    private static final long LONG_TEXT = 1 << 30;
    private static final int SMALLEST_BLOCK = 1 << 16;
    /** A text up to this length is sorted in one block. */
    private static final int ONE_BLOCK = 1 << 23;

    private static final int LARGEST_BLOCK = 1 << 29;
    /** The entry, and its share of the lists of tied groups. */
    private static final int BYTES_PER_BLOCK_ENTRY = 14;

    private static final int MOST_PASSES = 64;
    private static final int FEWEST_PASSES = 5;
    /** The share of the heap that long-lived arrays can count on with any collector. */
    private static final double USABLE_HEAP = 0.6;

    private static final int SAMPLES_FETCHED_TOGETHER = 128;
    private static final long NONE = 0;

    /** Takes rows of a table of {@code int}s, from any thread and in any order. */
    @FunctionalInterface
    public interface TableSink {
        void write(long index, int[] values, int count);
    }

    private final PackedText text;
    private final Resources resources;
    private final DifferenceCover cover;
    private final int blockLength;
    private final int prefixBits;
    private final int bucketBits;
    private final BlockwiseSort sort;

    /** Reads the text and counts its suffixes, or refuses it if memory is short. */
    public SuffixArrayBuilder(IndexedText text, Resources resources) {
        this(text, resources, coverPeriodBits(text), blockLengthFor(text, resources, 0));
    }

    /** Takes the sizes too, so that tests reach every path with a short text. */
    SuffixArrayBuilder(IndexedText text, Resources resources, int coverPeriodBits, int blockLength) {
        this.text = new PackedText(text, resources.threads());
        this.resources = resources;
        this.cover = new DifferenceCover(coverPeriodBits);
        this.blockLength = blockLength;
        // At most half a byte for each letter. A position then fits in four bits more.
        this.prefixBits = Math.max(1, Long.SIZE - 1 - Long.numberOfLeadingZeros(Math.max(1, text.length() / 8)));
        this.bucketBits = BlockwiseSort.bucketBitsFor(text.length());
        this.sort = new BlockwiseSort(this.text, TileKeys.all(this.text), bucketBits, resources.step(0.1, 0.97));
    }

    /** Builds a suffix array in memory. */
    public static SuffixArray build(IndexedText text, Resources resources) {
        int blockLength = blockLengthFor(text, resources, bytesInMemory(text.length()));
        return new SuffixArrayBuilder(text, resources, coverPeriodBits(text), blockLength).inMemory(text);
    }

    /** Returns the most bytes that a text of this length and its tables take. */
    public static long bytesInMemory(long length) {
        return length * 23 / 4;
    }

    SuffixArray inMemory(IndexedText source) {
        Bytes suffixes = Bytes.allocate(suffixCount() * Integer.BYTES);
        Bytes prefixes = Bytes.allocate(prefixCount() * Integer.BYTES);
        Bytes lcpSamples = Bytes.allocate(lcpSampleCount() * Integer.BYTES);
        write(suffixes::setInts, prefixes::setInts, lcpSamples::setInts);
        return new SuffixArray(source, suffixes, prefixes, lcpSamples);
    }

    private static int coverPeriodBits(IndexedText text) {
        return text.length() < LONG_TEXT ? COVER_PERIOD_BITS : LONG_TEXT_COVER_PERIOD_BITS;
    }

    /** Takes the bytes that are needed outside the heap, which the same machine has to hold. */
    private static int blockLengthFor(IndexedText text, Resources resources, long besideHeap) {
        long length = text.length();
        long ranks = new DifferenceCover(coverPeriodBits(text)).slots(length);
        long fixed = PackedText.bytesFor(text) + (ranks + SuffixArray.lcpSampleCount(length)) * Integer.BYTES;
        long least = Math.max(SMALLEST_BLOCK, length / MOST_PASSES);
        resources.require(
                besideHeap + (long) ((fixed + least * BYTES_PER_BLOCK_ENTRY) / USABLE_HEAP),
                "sorting the suffixes of " + text.letterCount() + " letters",
                "");
        long wanted = Math.max(Math.min(length, ONE_BLOCK), length / FEWEST_PASSES + length / 1000);
        long fitting = ((long) ((resources.memory() - besideHeap) * USABLE_HEAP) - fixed) / BYTES_PER_BLOCK_ENTRY;
        return (int) Math.max(least, Math.min(LARGEST_BLOCK, Math.min(wanted, fitting)));
    }

    public long suffixCount() {
        return sort.suffixCount();
    }

    public long prefixCount() {
        return (1L << prefixBits) + 1;
    }

    public long lcpSampleCount() {
        return SuffixArray.lcpSampleCount(text.length());
    }

    /** Sorts the suffixes and writes the three tables. */
    public void write(TableSink suffixes, TableSink prefixes, TableSink lcpSamples) {
        long[] block = new long[blockLength];
        SampleRanks order = new SampleRanks(text, cover, block, resources.step(0.02, 0.1));
        int[] samples = new int[(int) lcpSampleCount()];
        long[] firsts = new long[sort.buckets()];
        long[] lasts = new long[sort.buckets()];
        sort.sort(block, order, prefixBits - bucketBits, bucket -> {
            writePrefixes(bucket, prefixes);
            if (bucket.size > 0) {
                notePredecessors(bucket, samples);
                firsts[bucket.number] = bucket.position(0);
                lasts[bucket.number] = bucket.position(bucket.size - 1);
                writeEntries(bucket, suffixes);
            }
        });
        prefixes.write(prefixCount() - 1, new int[] {(int) suffixCount()}, 1);

        long previous = NONE;
        for (int bucket = 0; bucket < firsts.length; bucket++) {
            if (firsts[bucket] != NONE) {
                notePredecessor((int) firsts[bucket], (int) previous, samples);
                previous = lasts[bucket];
            }
        }
        Parallel.forEach(resources.threads(), resources.threads(), part -> measurePart(samples, part));
        lcpSamples.write(0, samples, samples.length);
        resources.progress().accept(1);
    }

    /** Overwrites the bucket's positions with the entries of the suffix array. */
    private void writeEntries(Bucket bucket, TableSink suffixes) {
        int positionBits = Integer.SIZE - (SuffixArray.KEY_BITS - prefixBits);
        for (int slot = 0; slot < bucket.size; slot++) {
            long key = bucket.firstBits(slot, SuffixArray.KEY_BITS, bucketBits, text);
            bucket.positions[slot] |= (int) (key << positionBits);
        }
        suffixes.write(bucket.firstRank, bucket.positions, bucket.size);
    }

    private static void writePrefixes(Bucket bucket, TableSink prefixes) {
        int[] ranks = new int[bucket.prefixCounts.length];
        int rank = (int) bucket.firstRank;
        for (int prefix = 0; prefix < ranks.length; prefix++) {
            ranks[prefix] = rank;
            rank += bucket.prefixCounts[prefix];
        }
        prefixes.write((long) bucket.number * ranks.length, ranks, ranks.length);
    }

    private static void notePredecessors(Bucket bucket, int[] samples) {
        for (int from = 1; from < bucket.size; from += Long.SIZE) {
            long sampled = sampledSlots(bucket.positions, from, Math.min(bucket.size, from + Long.SIZE));
            for (; sampled != 0; sampled &= sampled - 1) {
                int slot = from + Long.numberOfTrailingZeros(sampled);
                notePredecessor(bucket.positions[slot], bucket.positions[slot - 1], samples);
            }
        }
    }

    /** Returns a bit for each sampled position. A branch for each could not be predicted. */
    private static long sampledSlots(int[] positions, int from, int to) {
        long sampled = 0;
        for (int slot = to - 1; slot >= from; slot--) {
            sampled = 2 * sampled + (((positions[slot] & (SuffixArray.LCP_STEP - 1)) - 1) >>> 31);
        }
        return sampled;
    }

    private static void notePredecessor(int position, int predecessor, int[] samples) {
        if ((position & (SuffixArray.LCP_STEP - 1)) == 0) {
            samples[Integer.divideUnsigned(position, SuffixArray.LCP_STEP)] = predecessor;
        }
    }

    /**
     * Replaces each sampled suffix's predecessor by the number of letters they share. That falls by at most one for
     * each step along the text, so all comparisons together are linear.
     */
    private void measurePart(int[] samples, int part) {
        int from = (int) ((long) samples.length * part / resources.threads());
        int to = (int) ((long) samples.length * (part + 1) / resources.threads());
        long common = 0;
        long[] fetched = new long[SAMPLES_FETCHED_TOGETHER];
        for (int first = from; first < to; first += fetched.length) {
            int count = Math.min(fetched.length, to - first);
            fetchPredecessors(samples, first, count, fetched);
            common = measureSamples(samples, first, first + count, common);
        }
    }

    /** These reads only fill the cache. In a loop of their own, the misses overlap. */
    private void fetchPredecessors(int[] samples, int first, int count, long[] fetched) {
        for (int index = 0; index < count; index++) {
            fetched[index] = text.window(Integer.toUnsignedLong(samples[first + index]));
        }
    }

    /** Takes the value of the sample before these, and returns that of the last. */
    private long measureSamples(int[] samples, int from, int to, long before) {
        long common = before;
        for (int sample = from; sample < to; sample++) {
            long position = (long) sample * SuffixArray.LCP_STEP;
            long predecessor = Integer.toUnsignedLong(samples[sample]);
            common = Math.max(0, common - SuffixArray.LCP_STEP);
            if (predecessor != NONE) {
                common += text.commonPrefix(position + common, predecessor + common, text.length());
            }
            samples[sample] = (int) common;
        }
        return common;
    }
}
