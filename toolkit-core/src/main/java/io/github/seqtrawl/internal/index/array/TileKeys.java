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
        private static final int BITS_COMPARED = 4;
        private static final long HIGH_BIT_OF_BASES = 0xAAAA_AAAA_AAAA_AAAAL;

        int of(long key) {
            return (int) (key >>> -bits);
        }

        boolean areFew() {
            return bits >= BITS_COMPARED && 2 * (to - from) < 1 << bits;
        }

        /** Compares the first bits of 32 keys at once, and sets the high bit of each base whose key may be in range. */
        long mayHold(long bases, long following) {
            long atLeast = -1;
            long atMost = -1;
            for (int place = BITS_COMPARED - 1; place >= 0; place--) {
                long ofKeys = bases << place | following >>> 1 >>> ~place;
                long ofFirst = -(from >>> (bits - 1 - place) & 1);
                long ofLast = -((to - 1) >>> (bits - 1 - place) & 1);
                atLeast = (ofKeys & atLeast) | (~ofFirst & (ofKeys | atLeast));
                atMost = (~ofKeys & atMost) | (ofLast & (~ofKeys | atMost));
            }
            return atLeast & atMost & HIGH_BIT_OF_BASES;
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
        if (buckets.areFew()) {
            kept = collectFew(text, tileStart, group, buckets, keys, kept);
            return collectFew(text, tileStart, group + 32, buckets, keys, kept);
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

    /** Of 32 bases, looks only at those whose first bits may put them in range. */
    private static int collectFew(PackedText text, long tileStart, int first, Buckets buckets, long[] keys, int count) {
        long key = text.window(tileStart + first);
        long following = text.window(tileStart + first + 32);
        int kept = count;
        for (long marks = Long.reverse(buckets.mayHold(key, following)); marks != 0; marks &= marks - 1) {
            int shift = Long.numberOfTrailingZeros(marks);
            kept = buckets.keep(key << shift | following >>> 1 >>> ~shift, first + shift / 2, keys, kept);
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
