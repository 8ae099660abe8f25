package io.github.seqtrawl.internal.index.array;

import io.github.seqtrawl.internal.index.LongList;
import io.github.seqtrawl.internal.index.Parallel;
import java.util.Arrays;
import java.util.function.IntConsumer;

/**
 * The groups of a block's suffixes that have the same key, and so must be compared in the text.
 *
 * <p>They are taken along the text, by their first members, so that each can take its order from a neighbour. What is
 * still compared then lies in the same few copies of a repeat, and stays in the cache. Small groups go to a {@link
 * SmallGroupSort} and large ones to an {@link InducedGroupSort}.
 */
final class TiedGroups {
    private static final int MOST_REGIONS_BITS = 12;
    private static final int LEAST_REGION_BITS = 17;
    private static final int GROUPS_FETCHED_TOGETHER = 64;
    private static final int LARGE_GROUPS_PER_TASK = 512;
    /** Inducing takes 28 bytes a member, so a group that rivals the block is merged. Only periodic text has one. */
    private static final int LEAST_BLOCK_PER_INDUCED = 64;
    /** Marks an entry after which an equal key is no tie. It is the sign bit, which no key uses. */
    private static final long ENDS_BUCKET = Long.MIN_VALUE;

    private final long[] block;
    private final PackedText text;
    private final int bucketBits;
    private final int regionBits;
    private final int regions;
    private final Finder[] finders;

    TiedGroups(long[] block, PackedText text, int bucketBits, int threads) {
        long textLength = text.length();
        this.text = text;
        this.bucketBits = bucketBits;
        this.block = block;
        this.regionBits =
                Math.max(LEAST_REGION_BITS, Long.SIZE - Long.numberOfLeadingZeros(textLength) - MOST_REGIONS_BITS);
        this.regions = Parallel.pieces(textLength, 1L << regionBits);
        this.finders = new Finder[threads];
        Arrays.setAll(finders, thread -> new Finder());
    }

    Finder finder(int thread) {
        return finders[thread];
    }

    /** Notes the groups that one thread finds. */
    final class Finder {
        /** For each region, the first position of each of its groups, and its start in the block. */
        private final long[][] groups = new long[regions][0];

        private final int[] counts = new int[regions];
        private int[] found = {};

        /** Takes a bucket that is sorted by key. */
        void findIn(int from, int to) {
            if (found.length <= (to - from) / 2) {
                found = new int[to - from + 1];
            }
            int count = 0;
            int tiedBefore = 0;
            // Without a branch: in related genomes, whether a suffix is tied is a toss-up.
            for (int index = from; index + 1 < to; index++) {
                int tied = (int) ((((block[index] ^ block[index + 1]) >>> Integer.SIZE) - 1) >>> 63);
                found[count] = index;
                count += tied & ~tiedBefore;
                tiedBefore = tied;
            }
            for (int group = 0; group < count; group++) {
                add(found[group]);
            }
            if (to > from) {
                block[to - 1] |= ENDS_BUCKET;
            }
        }

        private void add(int start) {
            long position = LongList.low(block[start]);
            int region = (int) (position >>> regionBits);
            if (counts[region] == groups[region].length) {
                groups[region] = Arrays.copyOf(groups[region], counts[region] * 3 / 2 + 16);
            }
            groups[region][counts[region]++] = LongList.pair(position, start);
        }
    }

    /** Sorts every group that was found, and forgets it. */
    void sortAll(SuffixOrder order) {
        LongList large = new LongList();
        Parallel.withWorkers(finders.length, regions, () -> new RegionSort(new SmallGroupSort(order), large));
        large.sort();
        Parallel.withWorkers(finders.length, Parallel.pieces(large.size(), LARGE_GROUPS_PER_TASK), () -> {
            InducedGroupSort sort = new InducedGroupSort(text, order);
            return task -> {
                int from = task * LARGE_GROUPS_PER_TASK;
                for (int group = Math.min(large.size(), from + LARGE_GROUPS_PER_TASK) - 1; group >= from; group--) {
                    int start = (int) large.get(group);
                    int size = sizeAt(start, Integer.MAX_VALUE);
                    if (size <= block.length / LEAST_BLOCK_PER_INDUCED) {
                        sort.sort(block, start, size, sharedLetters(block[start]));
                    } else {
                        int[] positions = load(start, size, new int[size]);
                        new RunMergeSort(order).sort(positions, 0, size);
                        store(start, size, positions);
                    }
                }
            };
        });
    }

    /** Returns the size of the group at a start, up to a limit. */
    private int sizeAt(int start, int limit) {
        int size = 2;
        while (size < limit && block[start + size - 1] >= 0 && KeySort.haveSameKey(block[start], block[start + size])) {
            size++;
        }
        return size;
    }

    private int[] load(int start, int size, int[] positions) {
        for (int member = 0; member < size; member++) {
            positions[member] = (int) block[start + member];
        }
        return positions;
    }

    private void store(int start, int size, int[] positions) {
        for (int member = 0; member < size; member++) {
            block[start + member] =
                    LongList.pair(LongList.high(block[start + member]), Integer.toUnsignedLong(positions[member]));
        }
    }

    /** A key is zero from a break on, so the letters up to its last set bit are plain. */
    private int sharedLetters(long entry) {
        int key = KeySort.keyOf(entry);
        return key == 0 ? 0 : (bucketBits + KeySort.KEY_BITS - Integer.numberOfTrailingZeros(key)) / text.bits();
    }

    /** Sorts the small groups, and lists the large ones by first position and start. */
    private final class RegionSort implements IntConsumer {
        private final SmallGroupSort sort;
        private final LongList allLarge;
        private final LongList large = new LongList();
        /** A bit for each position of the region that is the first of a group. */
        private final long[] firsts = new long[(1 << regionBits) / Long.SIZE];
        /** For each such position, where its group starts in the block. */
        private final int[] startAt = new int[1 << regionBits];

        private final int[] batch = new int[GROUPS_FETCHED_TOGETHER + Long.SIZE];
        /** Takes reads that only fill the cache. */
        private final long[] fetched = new long[batch.length];

        RegionSort(SmallGroupSort sort, LongList allLarge) {
            this.sort = sort;
            this.allLarge = allLarge;
        }

        @Override
        public void accept(int region) {
            for (Finder finder : finders) {
                place(finder.groups[region], finder.counts[region]);
                finder.counts[region] = 0;
            }
            for (int words = firsts.length; words > 0; ) {
                words = sortBatch(words);
            }
            synchronized (allLarge) {
                while (large.size() > 0) {
                    allLarge.add(large.removeLast());
                }
            }
        }

        private void place(long[] groups, int count) {
            for (int group = 0; group < count; group++) {
                int offset = (int) LongList.high(groups[group]) & (startAt.length - 1);
                firsts[offset / Long.SIZE] |= 1L << offset;
                startAt[offset] = (int) groups[group];
            }
        }

        /** Sorts the groups of the last few of so many words of {@link #firsts}, and returns how many words are left. */
        private int sortBatch(int words) {
            int count = 0;
            int word = words;
            while (word > 0 && count < GROUPS_FETCHED_TOGETHER) {
                word--;
                for (long marks = Long.reverse(firsts[word]); marks != 0; marks &= marks - 1) {
                    batch[count++] = startAt[(word + 1) * Long.SIZE - 1 - Long.numberOfTrailingZeros(marks)];
                }
                firsts[word] = 0;
            }
            fetch(count);
            for (int group = 0; group < count; group++) {
                sortGroup(batch[group]);
            }
            return word;
        }

        /** A loop of its own, without branches, in which the cache misses overlap. */
        private void fetch(int count) {
            for (int group = 0; group < count; group++) {
                fetched[group] = block[batch[group]] ^ block[Math.min(block.length - 1, batch[group] + 3)];
            }
        }

        private void sortGroup(int start) {
            int size = sizeAt(start, RunMergeSort.FEW + 1);
            if (size > RunMergeSort.FEW) {
                large.add(LongList.pair(LongList.low(block[start]), start));
            } else {
                sort.sort(block, start, size, sharedLetters(block[start]));
            }
        }
    }
}
