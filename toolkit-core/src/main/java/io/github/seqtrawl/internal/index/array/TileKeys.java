package io.github.seqtrawl.internal.index.array;

/**
 * Lists the suffixes of one tile that fall in a range of buckets. Each is written as its {@link PackedText#key} with
 * its offset in the tile in the lowest bits. Suffixes that start with a break are left out.
 */
@FunctionalInterface
interface TileKeys {
    long OFFSET_MASK = PackedText.TILE - 1;

    /** Fills {@code keys}, which has room for one more than a tile, and returns how many there are. */
    int collect(long tileStart, Buckets buckets, long[] keys);

    /** The buckets {@code [from, to)}, where a key's bucket is its highest {@code bits}. */
    record Buckets(int bits, int from, int to) {
        int of(long key) {
            return (int) (key >>> -bits);
        }

        /** Keeps a key if it is in range, and returns the new count. A branch here could not be predicted. */
        int keep(long key, int offset, long[] keys, int count) {
            int bucket = of(key);
            keys[count] = (key & ~OFFSET_MASK) | offset;
            return count + (~((bucket - from) | (to - 1 - bucket)) >>> 31);
        }
    }

    static TileKeys all(PackedText text) {
        return (tileStart, buckets, keys) -> {
            int count = 0;
            for (int group = 0; group < PackedText.TILE && !text.isInGap(tileStart); group += Long.SIZE) {
                long breaks = text.breaksFrom(tileStart + group);
                if ((breaks | text.breaksFrom(tileStart + group + Long.SIZE)) == 0) {
                    count = collectPlainGroup(text, tileStart, group, buckets, keys, count);
                    continue;
                }
                for (long plain = ~breaks; plain != 0; plain &= plain - 1) {
                    int offset = group + Long.numberOfTrailingZeros(plain);
                    count = buckets.keep(text.key(tileStart + offset), offset, keys, count);
                }
            }
            return count;
        };
    }

    private static int collectPlainGroup(
            PackedText text, long tileStart, int group, Buckets buckets, long[] keys, int count) {
        int kept = count;
        if (text.bits() != 2) {
            for (int offset = group; offset < group + Long.SIZE; offset++) {
                kept = buckets.keep(text.window(tileStart + offset), offset, keys, kept);
            }
            return kept;
        }
        // Bases are the common case: their keys roll through two registers.
        long key = text.window(tileStart + group);
        for (int half = group; half < group + Long.SIZE; half += 32) {
            long following = text.window(tileStart + half + 32);
            for (int offset = 0; offset < 32; offset++) {
                kept = buckets.keep(key, half + offset, keys, kept);
                key = key << 2 | following >>> 62;
                following <<= 2;
            }
        }
        return kept;
    }

    static TileKeys sampled(PackedText text, DifferenceCover cover) {
        return (tileStart, buckets, keys) -> {
            int count = 0;
            for (int period = 0; period < PackedText.TILE && !text.isInGap(tileStart); period += cover.period()) {
                for (int mark : cover.marks()) {
                    long position = tileStart + period + mark;
                    if (text.isClear(position) || !text.isBreak(position)) {
                        count = buckets.keep(text.key(position), period + mark, keys, count);
                    }
                }
            }
            return count;
        };
    }
}
