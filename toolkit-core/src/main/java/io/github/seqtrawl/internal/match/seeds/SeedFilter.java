package io.github.seqtrawl.internal.match.seeds;

import io.github.seqtrawl.internal.match.Engine;
import io.github.seqtrawl.internal.match.MatchSink;
import io.github.seqtrawl.internal.match.Matcher;
import io.github.seqtrawl.internal.match.Probe;
import io.github.seqtrawl.internal.match.Probes;
import io.github.seqtrawl.internal.match.Verifier;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * Finds many probes, exact, degenerate or with mismatches, by looking up grams of the text in one table of their seeds
 * (see {@link SeedScheme}). A candidate is first compared with the probe's head in packed form, and then verified.
 *
 * <p>It takes one look-up every few letters however many probes there are. Pieces follow Baeza-Yates and Perleberg,
 * "Fast and practical approximate string matching" (1996); their neighbourhoods follow Myers, "A sublinear algorithm
 * for approximate keyword searching" (1994).
 */
public final class SeedFilter implements Matcher {
    private static final int BATCH = 1024;
    /** A probe with this many times the expected entries would flood the table. */
    private static final int OUTLIER_FACTOR = 64;

    private static final int SHORTEST_GRAM_WITH_OUTLIERS = 3;
    private static final int CROWDED_BUCKET = 64;

    private final Probes probes;
    private final Probe[] byIndex;
    private final SeedScheme scheme;
    private final Codes codes;
    private final SeedTable table;
    private final int longest;
    /** For each probe, the codes of its first letters and then the mask of those that are plain. */
    private final long[] heads;

    private final List<Probe> outliers = new ArrayList<>();

    public SeedFilter(Probes probes, SeedPlan plan, Codes codes) {
        this.probes = probes;
        this.codes = codes;
        byIndex = probes.list().toArray(new Probe[0]);
        scheme = plan.scheme();
        longest = probes.longest();
        heads = new long[2 * byIndex.length];
        SeedTable.Builder seeds =
                new SeedTable.Builder((int) Math.min(1 << 28, plan.entriesPerProbe() * byIndex.length));
        SeedWriter writer = new SeedWriter(scheme, codes, seeds);
        int[] sideBySide = scheme.sideBySide();
        for (int index = 0; index < byIndex.length; index++) {
            Probe probe = byIndex[index];
            packHead(index);
            if (probes.isPlain(probe)) {
                writer.write(probe, index, sideBySide, true);
                continue;
            }
            int[] offsets = scheme.place(probe, codes);
            if (scheme.gram() >= SHORTEST_GRAM_WITH_OUTLIERS
                    && scheme.entries(probe, offsets, codes) > OUTLIER_FACTOR * plan.entriesPerProbe()) {
                outliers.add(probe);
            } else {
                writer.write(probe, index, offsets, false);
            }
        }
        table = new SeedTable(seeds, scheme.gram() * codes.bits);
    }

    private void packHead(int index) {
        byte[] letters = byIndex[index].letters();
        long head = 0;
        long plain = 0;
        for (int offset = Math.min(letters.length, codes.lettersPerRead) - 1; offset >= 0; offset--) {
            head = head << codes.bits | codes.codeOf(letters[offset]);
            plain = plain << codes.bits | (codes.choices(letters[offset]) == 1 ? 1 : 0);
        }
        heads[2 * index] = head;
        heads[2 * index + 1] = plain;
    }

    /** Returns the probes that are too ambiguous for this scheme. They are not searched. */
    public List<Probe> outliers() {
        return outliers;
    }

    /** Returns the indexes of the probes that share a seed with far more others than chance would have it. */
    public BitSet crowdedProbes() {
        BitSet crowded = new BitSet();
        int buckets = table.bucketStarts.length - 1;
        long most = CROWDED_BUCKET * (1L + table.entries.length / buckets);
        for (int bucket = 0; bucket < buckets; bucket++) {
            int from = table.bucketStarts[bucket];
            int to = table.bucketStarts[bucket + 1];
            for (int entry = from; to - from > most && entry < to; entry++) {
                crowded.set(SeedTable.probeOf(table.entries[entry]));
            }
        }
        return crowded;
    }

    @Override
    public Worker newWorker() {
        return new SeedWorker();
    }

    @Override
    public String explain() {
        return Engine.SEED_FILTER.label() + " for " + probes.describe() + " (" + scheme.describe() + ", "
                + table.entries.length + " seeds)";
    }

    /** Works in batches, one short loop for each table, so that many cache misses are under way at once. */
    private final class SeedWorker implements Worker {
        private final Verifier verifier = new Verifier(probes);
        private final int[] positions = new int[BATCH];
        private final int[] bucketFrom = new int[BATCH];
        private final int[] bucketTo = new int[BATCH];
        private byte[] packed = {};
        /** The text position of the first packed letter. */
        private int origin;

        @Override
        public void find(byte[] text, int length, int startFrom, int startTo, MatchSink sink) {
            verifier.begin(text, length, startFrom, startTo, sink);
            origin = startFrom;
            int letters = (int) Math.min(length, startTo + (longest - 1L)) - startFrom;
            if (letters < scheme.gram()) {
                return;
            }
            if (packed.length < codes.packedBytes(letters)) {
                packed = new byte[codes.packedBytes(letters) + letters / 16];
            }
            codes.pack(text, startFrom, startFrom + letters, packed);
            int lookUps = (letters - scheme.gram()) / scheme.stride() + 1;
            for (int done = 0; done < lookUps; done += BATCH) {
                int passed = filter(done * scheme.stride(), Math.min(BATCH, lookUps - done));
                findBuckets(passed);
                checkBuckets(passed);
            }
        }

        /** Keeps the positions whose gram passes the filter, without a branch to mispredict. */
        private int filter(int first, int lookUps) {
            long[] filter = table.filter;
            int stride = scheme.stride();
            int passed = 0;
            for (int lookUp = 0; lookUp < lookUps; lookUp++) {
                int position = first + lookUp * stride;
                long bit = hashAt(position) >>> table.filterShift;
                positions[passed & (BATCH - 1)] = position;
                passed += (int) (filter[(int) (bit >>> 6) & (filter.length - 1)] >>> bit) & 1;
            }
            return passed;
        }

        private long hashAt(int position) {
            return (codes.read(packed, position) & table.gramMask) * table.multiplier;
        }

        private void findBuckets(int count) {
            for (int index = 0; index < count; index++) {
                int bucket = (int) (hashAt(positions[index]) >>> table.bucketShift);
                bucketFrom[index] = table.bucketStarts[bucket];
                bucketTo[index] = table.bucketStarts[bucket + 1];
            }
        }

        private void checkBuckets(int count) {
            int mismatches = probes.mismatches();
            for (int index = 0; index < count; index++) {
                int position = positions[index];
                long print = table.print(hashAt(position));
                for (int slot = bucketFrom[index]; slot < bucketTo[index]; slot++) {
                    long entry = table.entries[slot];
                    int start = position - SeedTable.offsetOf(entry);
                    int probe = SeedTable.probeOf(entry);
                    if (SeedTable.printOf(entry) == print
                            && start >= 0
                            && codes.differences(codes.read(packed, start), heads[2 * probe], heads[2 * probe + 1])
                                    <= mismatches) {
                        verifier.check(byIndex[probe], origin + start);
                    }
                }
            }
        }
    }
}
