package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.index.Lookup;
import io.github.seqtrawl.internal.index.SeedBatch;
import io.github.seqtrawl.internal.index.search.SeedPlan.Seed;
import io.github.seqtrawl.internal.match.Probe;

/** Looks up the seeds of probes on one thread, and passes their occurrences to a verifier. */
final class SeedSearch {
    private static final int CANDIDATES = 256;

    private final Lookup lookup;
    private final int letters;
    private final Verifier verifier;
    private final int[] setsByLetter = new int['Z' + 1];
    private final byte[] spelling = new byte[SeedBatch.LONGEST_SEED];

    private final SeedBatch batch = new SeedBatch();
    private final Probe[] seedProbes = new Probe[SeedBatch.CAPACITY];
    private final Seed[] seeds = new Seed[SeedBatch.CAPACITY];

    private final long[] candidatePositions = new long[CANDIDATES];
    private final int[] candidateSeeds = new int[CANDIDATES];
    private int candidates;
    private long verified;

    SeedSearch(Lookup lookup, Verifier verifier) {
        this.lookup = lookup;
        this.letters = lookup.text().codes().size();
        this.verifier = verifier;
        for (int letter = 'A'; letter <= 'Z'; letter++) {
            setsByLetter[letter] = Letters.setOf(letter, lookup.text().alphabet());
        }
    }

    /** Queues a probe. Its candidates are all passed on only after {@link #flush}. */
    void add(Probe probe, SeedPlan plan) {
        for (Seed seed : plan.seeds()) {
            spell(probe, seed, 0, seed.mismatches());
        }
    }

    /** Queues every way to go on after the first letters of {@link #spelling}. */
    private void spell(Probe probe, Seed seed, int spelt, int mismatchesLeft) {
        for (int index = spelt; index < seed.length(); index++) {
            int set = setsByLetter[probe.letters()[seed.offset() + index]];
            int usual = Integer.numberOfTrailingZeros(set);
            boolean mayDiffer = mismatchesLeft > 0 && !probe.isExactAt(seed.offset() + index);
            int others = (mayDiffer ? (1 << letters) - 1 : set) & ~(1 << usual);
            for (; others != 0; others &= others - 1) {
                int code = Integer.numberOfTrailingZeros(others);
                spelling[index] = (byte) code;
                spell(probe, seed, index + 1, mismatchesLeft - (~set >>> code & 1));
            }
            spelling[index] = (byte) usual;
        }
        int number = batch.add(spelling, 0, seed.length());
        seedProbes[number] = probe;
        seeds[number] = seed;
        if (batch.size == SeedBatch.CAPACITY) {
            flush();
        }
    }

    void flush() {
        lookup.findAll(batch);
        for (int seed = 0; seed < batch.size; seed++) {
            long occurrences = batch.occurrences[seed];
            for (long which = 0; which < Lookup.count(occurrences); which++) {
                candidatePositions[candidates] = lookup.start(occurrences, which, batch.lengths[seed]);
                candidateSeeds[candidates] = seed;
                if (++candidates == CANDIDATES) {
                    verifyCandidates();
                }
            }
        }
        verifyCandidates();
        batch.size = 0;
    }

    private void verifyCandidates() {
        batch.prefetched += lookup.text().prefetch(candidatePositions, candidates, SeedBatch.LONGEST_SEED);
        for (int candidate = 0; candidate < candidates; candidate++) {
            int seed = candidateSeeds[candidate];
            long position = candidatePositions[candidate];
            int length = batch.lengths[seed];
            // The text is compared again so that a damaged table cannot invent a hit.
            if (length == seedProbes[seed].length()
                    && lookup.text().matchForward(position, batch.codes, SeedBatch.from(seed), batch.to(seed))
                            == length) {
                verifier.verifyWhole(seedProbes[seed], seeds[seed], position);
            } else {
                verifier.verify(seedProbes[seed], seeds[seed], position);
            }
        }
        verified += candidates;
        candidates = 0;
    }

    /** Returns how many candidates were verified since the last call. */
    long takeVerified() {
        long count = verified;
        verified = 0;
        return count;
    }
}
