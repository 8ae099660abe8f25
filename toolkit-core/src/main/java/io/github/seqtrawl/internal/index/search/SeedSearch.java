package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.edit.Neighbours;
import io.github.seqtrawl.internal.index.Lookup;
import io.github.seqtrawl.internal.index.SeedBatch;
import io.github.seqtrawl.internal.index.search.LookupPlan.Seed;
import io.github.seqtrawl.internal.match.PatternSet;
import io.github.seqtrawl.internal.match.StrandPattern;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Looks up the seeds of patterns on one thread, and passes their occurrences to a verifier. */
final class SeedSearch {
    private final Lookup lookup;
    private final int letters;
    private final boolean hasEdits;
    private final CandidateCheck verifier;
    private final int[] setsByLetter = new int['Z' + 1];
    private final byte[] spelling = new byte[SeedBatch.LONGEST_SEED];

    private final Neighbours neighbours;
    private final SeedBatch batch = new SeedBatch();
    private final SeedCandidates candidates = new SeedCandidates();
    private final @Nullable CandidateSieve sieve;
    private long verified;

    SeedSearch(Lookup lookup, PatternSet rules, boolean hasEdits, CandidateCheck verifier) {
        sieve = CandidateSieve.serves(lookup.text().alphabet(), rules.mismatches(), hasEdits)
                ? new CandidateSieve(lookup.text(), rules, hasEdits)
                : null;
        this.hasEdits = hasEdits;
        this.lookup = lookup;
        this.letters = lookup.text().codes().size();
        this.verifier = verifier;
        batch.takesStrays = verifier.takesStrays();
        for (int letter = 'A'; letter <= 'Z'; letter++) {
            setsByLetter[letter] = Letters.setOf(letter, lookup.text().alphabet());
        }
        neighbours = new Neighbours(setsByLetter, letters);
    }

    /** Searches for patterns, each by its plan. */
    void search(List<StrandPattern> patterns, List<LookupPlan> plans) {
        for (int next = 0; next < patterns.size(); ) {
            next = fill(patterns, plans, next);
            flush();
        }
        verifier.finish();
    }

    /** Queues patterns from one on while the next is likely to fit, and returns the first that is left. */
    private int fill(List<StrandPattern> patterns, List<LookupPlan> plans, int first) {
        int next = first;
        do {
            for (Seed seed : plans.get(next).seeds()) {
                if (hasEdits && seed.steps().length > 0) {
                    spellWithEdits(patterns.get(next), seed);
                } else {
                    spell(patterns.get(next), seed, 0, 0);
                }
            }
            next++;
        } while (next < patterns.size() && batch.size + plans.get(next).seeds().size() <= SeedBatch.CAPACITY);
        return next;
    }

    /** Queues every way to go on after the first letters of {@link #spelling}. */
    private void spell(StrandPattern pattern, Seed seed, int spelt, int mismatches) {
        for (int index = spelt; index < seed.length(); index++) {
            int set = setsByLetter[pattern.letters()[seed.offset() + index]];
            int usual = Integer.numberOfTrailingZeros(set);
            boolean mayDiffer = mismatches < seed.steps().length
                    && index + 1 >= seed.steps()[mismatches]
                    && !pattern.isExactAt(seed.offset() + index);
            int others = (mayDiffer ? (1 << letters) - 1 : set) & ~(1 << usual);
            for (; others != 0; others &= others - 1) {
                int code = Integer.numberOfTrailingZeros(others);
                spelling[index] = (byte) code;
                spell(pattern, seed, index + 1, mismatches + (~set >>> code & 1));
            }
            spelling[index] = (byte) usual;
        }
        queue(pattern, seed, seed.length());
    }

    private void spellWithEdits(StrandPattern pattern, Seed seed) {
        int bits = lookup.text().codes().bits();
        neighbours.load(pattern.letters(), seed.offset(), pattern.length());
        neighbours.forEach(
                seed.steps(),
                seed.length(),
                /* isDistanceWanted= */ false,
                (string, length, distance) -> {
                    for (int index = 0; index < length; index++) {
                        spelling[index] = (byte) (string >>> (bits * index) & ((1 << bits) - 1));
                    }
                    queue(pattern, seed, length);
                });
    }

    private void queue(StrandPattern pattern, Seed seed, int length) {
        if (batch.size == SeedBatch.CAPACITY) {
            flush();
        }
        int number = batch.add(spelling, 0, length);
        candidates.patterns[number] = pattern;
        candidates.seeds[number] = seed;
    }

    private void flush() {
        lookup.findAll(batch);
        gatherCandidates();
        verifyCandidates();
        batch.size = 0;
    }

    private void gatherCandidates() {
        for (int seed = 0; seed < batch.size; seed++) {
            long occurrences = batch.occurrences[seed];
            for (long which = 0; which < Lookup.count(occurrences); which++) {
                candidates.positions[candidates.size] = lookup.start(occurrences, which, batch.lengths[seed]);
                candidates.spellings[candidates.size] = seed;
                if (++candidates.size == SeedCandidates.CAPACITY) {
                    verifyCandidates();
                }
            }
        }
    }

    private void verifyCandidates() {
        verified += candidates.size;
        if (sieve != null) {
            sieve.sift(candidates);
        }
        batch.prefetched +=
                lookup.text().letters().prefetch(candidates.positions, candidates.size, SeedBatch.LONGEST_SEED);
        for (int candidate = 0; candidate < candidates.size; candidate++) {
            int seed = candidates.spellings[candidate];
            long position = candidates.positions[candidate];
            int length = batch.lengths[seed];
            // The text is compared again so that a damaged table cannot invent a hit.
            if (length == candidates.patterns[seed].length()
                    && lookup.text().matchForward(position, batch.codes, SeedBatch.from(seed), batch.to(seed))
                            == length) {
                verifier.verifyWhole(candidates.patterns[seed], candidates.seeds[seed], position);
            } else {
                verifier.verify(candidates.patterns[seed], candidates.seeds[seed], position);
            }
        }
        candidates.size = 0;
    }

    /** Returns how many candidates were verified since the last call. */
    long takeVerified() {
        long count = verified;
        verified = 0;
        return count;
    }
}
