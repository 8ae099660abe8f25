package io.github.seqtrawl.internal.matrix;

import io.github.seqtrawl.internal.scan.HitBuffer;
import io.github.seqtrawl.internal.scan.Scanner;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/**
 * Scans for many matrices in one pass. The word at each position of the text looks up the few profiles whose seed it
 * passes (see {@link SeedTable}). Their other positions are added four bases at a time, the most telling first, until
 * the budget is spent. Nothing within a budget is ever dropped.
 *
 * <p>Time is linear in the text plus the seeds passed, which is few at usual thresholds and all at a p-value of 1.
 *
 * <p>C. Pizzi, P. Rastas and E. Ukkonen, Finding significant matches of position weight matrices in linear time,
 * IEEE/ACM TCBB 8(1), 2011.
 */
final class LookaheadFilter {
    private static final int BLOCK = 1 << 12;
    private static final int QUAD = 4;
    private static final int QUAD_WORDS = 1 << (2 * QUAD);

    private final List<Profile> profiles;
    private final SeedTable seeds;
    /** How far from a seed a word may be read. */
    private final int margin;
    /** A profile's groups of four positions are {@code [firstQuads[profile], firstQuads[profile + 1])}. */
    private final int[] firstQuads;
    /** Where each group starts, from its seed's start. */
    private final int[] quadOffsets;
    /** For each group, the penalty of every word. The limits of {@link Scoring} keep that within a short. */
    private final short[] quadPenalties;

    LookaheadFilter(List<Profile> profiles, int widest) {
        this.profiles = profiles;
        seeds = new SeedTable(profiles);
        margin = widest + SeedTable.LONGEST_WORD;
        firstQuads = new int[profiles.size() + 1];
        List<List<Integer>> quadStarts = new ArrayList<>();
        for (int index = 0; index < profiles.size(); index++) {
            quadStarts.add(quadStarts(profiles.get(index), seeds.seedStarts[index]));
            firstQuads[index + 1] = firstQuads[index] + quadStarts.get(index).size();
        }
        quadOffsets = new int[firstQuads[profiles.size()]];
        quadPenalties = new short[quadOffsets.length * QUAD_WORDS];
        for (int index = 0; index < profiles.size(); index++) {
            int quad = firstQuads[index];
            for (int start : quadStarts.get(index)) {
                quadOffsets[quad] = start - seeds.seedStarts[index];
                tabulate(profiles.get(index), start, quad++);
            }
        }
    }

    private List<Integer> quadStarts(Profile profile, int seedStart) {
        List<Integer> starts = new ArrayList<>();
        for (int start = seedStart - QUAD; start > -QUAD; start -= QUAD) {
            starts.add(start);
        }
        for (int start = seedStart + seeds.wordLength; start < profile.width(); start += QUAD) {
            starts.add(start);
        }
        starts.sort(Comparator.comparingInt(start -> -profile.weight(start, start + QUAD)));
        return starts;
    }

    private void tabulate(Profile profile, int start, int quad) {
        for (int word = 0; word < QUAD_WORDS; word++) {
            int penalty = 0;
            for (int offset = 0; offset < QUAD; offset++) {
                penalty += profile.penalty(start + offset, (word >>> (2 * offset)) & 3);
            }
            quadPenalties[quad * QUAD_WORDS + word] = (short) penalty;
        }
    }

    Scanner.Worker newWorker() {
        return new FilterWorker();
    }

    String explain() {
        return "a look-ahead filter on words of " + seeds.wordLength + " bases, with " + seeds.entries.length
                + " entries";
    }

    private final class FilterWorker implements Scanner.Worker {
        /** The eight bases from each position of a block and its margins on. What is no base reads as A. */
        private final char[] words = new char[BLOCK + 2 * margin];
        /** How many plain bases follow each other from each of those positions on. */
        private final int[] runs = new int[words.length];

        private final int[] seeded = new int[BLOCK];
        /** The text position of index 0 in these arrays. */
        private int base;

        @Override
        public void scan(byte[] text, int length, int startFrom, int startTo, HitBuffer hits) {
            int seedsTo = startTo + Math.min(margin, length - startTo);
            for (int from = startFrom; from < seedsTo; ) {
                int count = Math.min(BLOCK, seedsTo - from);
                base = from - margin;
                readWords(text, Math.max(base, startFrom), from + Math.min(count + margin, length - from));
                int positions = findSeeds(count);
                for (int index = 0; index < positions; index++) {
                    extendSeeds(seeded[index], startTo, hits);
                }
                from += count;
            }
        }

        private void readWords(byte[] text, int from, int to) {
            int word = 0;
            int run = 0;
            for (int position = to - 1; position >= from; position--) {
                int code = Profile.code(text[position]);
                word = (word << 2) | (code & 3);
                run = code == Profile.NO_BASE ? 0 : run + 1;
                words[position - base] = (char) word;
                runs[position - base] = run;
            }
            // No hit starts before the first start that was asked for, but a group of four may overhang it.
            for (int at = from - base - 1; at >= 0; at--) {
                word <<= 2;
                words[at] = (char) word;
                runs[at] = 0;
            }
        }

        /** Lists the positions whose word has entries, without a branch on that. */
        private int findSeeds(int count) {
            int[] firstEntries = seeds.firstEntries;
            int mask = firstEntries.length - 2;
            int found = 0;
            for (int at = margin; at < margin + count; at++) {
                int word = words[at] & mask;
                seeded[found] = at;
                found += ((firstEntries[word] - firstEntries[word + 1]) & -runs[at]) >>> 31;
            }
            return found;
        }

        private void extendSeeds(int at, int startTo, HitBuffer hits) {
            int word = words[at] & (seeds.firstEntries.length - 2);
            int lastEntry = seeds.firstEntries[word + 1];
            for (int entry = seeds.firstEntries[word]; entry < lastEntry; entry++) {
                int profile = (int) (seeds.entries[entry] >>> Integer.SIZE);
                int budgetLeft = (int) seeds.entries[entry];
                int lastQuad = firstQuads[profile + 1];
                for (int quad = firstQuads[profile]; quad < lastQuad && budgetLeft >= 0; quad++) {
                    budgetLeft -= quadPenalties[quad * QUAD_WORDS + (words[at + quadOffsets[quad]] & 0xFF)];
                }
                if (budgetLeft >= 0) {
                    report(profile, at, budgetLeft, startTo, hits);
                }
            }
        }

        private void report(int index, int seedAt, int budgetLeft, int startTo, HitBuffer hits) {
            Profile profile = profiles.get(index);
            int at = seedAt - seeds.seedStarts[index];
            int start = base + at;
            if (runs[at] >= profile.width() && start < startTo) {
                hits.add(profile.tag(), start, start + profile.width(), 0, profile.budget() - budgetLeft);
            }
        }
    }
}
