package io.github.seqtrawl.internal.classic.words;

import io.github.seqtrawl.sequence.TwoReadings;
import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.NavigableMap;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether words, joined without a mark between them, can be read in two ways. Two readings that start with
 * different words are followed side by side. All that matters for their future is the overhang: the end of a word that
 * one has read and the other has not. They meet when it is empty. Overhangs are taken up in the order of the letters
 * read, so the first meeting is after the fewest.
 *
 * <p>Each overhang is a suffix of a word and is taken up once, so there are at most as many as letters in all words.
 *
 * <p>Sardinas and Patterson, "A necessary and sufficient condition for unique decomposition of coded messages", IRE
 * Convention Record 8, 1953.
 */
public final class SardinasPatterson {
    /** The overhangs of one word take memory in the square of its length. */
    private static final int LONGEST_WORD = 1_000;

    private final List<String> words;
    /** The first index of each word. */
    private final NavigableMap<String, Integer> indexes = new TreeMap<>();

    private final NavigableSet<Integer> lengths = new TreeSet<>();
    private final Set<String> overhangsSeen = new HashSet<>();
    private final Queue<Race> pending = new PriorityQueue<>(Comparator.comparingInt(Race::letters));

    /** The indexes of some words, linked from the last to the first. */
    private record Reading(@Nullable Reading before, int word) {}

    /** Two readings, of which the leader has read so many letters. */
    private record Race(Reading leader, @Nullable Reading follower, String overhang, int letters) {}

    public SardinasPatterson(List<String> words) {
        this.words = words;
        for (int index = 0; index < words.size(); index++) {
            String word = words.get(index);
            if (word.isEmpty() || word.length() > LONGEST_WORD) {
                throw new IllegalArgumentException("the barcode at index " + index + " has " + word.length()
                        + " letters, but must have 1 to " + LONGEST_WORD);
            }
            indexes.putIfAbsent(word, index);
            lengths.add(word.length());
        }
    }

    /** Returns a shortest sequence with two readings. It may be called once. */
    public Optional<TwoReadings> search() {
        for (int index = 0; index < words.size(); index++) {
            String word = words.get(index);
            followWithin(new Race(new Reading(null, index), null, word, word.length()));
        }
        while (!pending.isEmpty()) {
            Race race = pending.remove();
            if (race.overhang().isEmpty()) {
                return Optional.of(spell(race));
            }
            if (overhangsSeen.add(race.overhang())) {
                followWithin(race);
                overtake(race);
            }
        }
        return Optional.empty();
    }

    /** Returns how many overhangs the search took up. */
    int overhangs() {
        return overhangsSeen.size();
    }

    /** Lets the follower read each word that the overhang starts with. */
    private void followWithin(Race race) {
        String overhang = race.overhang();
        for (int length : lengths.headSet(overhang.length(), true)) {
            Integer word = indexes.get(overhang.substring(0, length));
            // The readings must part at their first words.
            if (word != null
                    && (race.follower() != null || word != race.leader().word())) {
                Reading follower = new Reading(race.follower(), word);
                pending.add(new Race(race.leader(), follower, overhang.substring(length), race.letters()));
            }
        }
    }

    /** Lets the follower read each word that goes on past the overhang, and so take the lead. */
    private void overtake(Race race) {
        String overhang = race.overhang();
        indexes.subMap(overhang, false, overhang + Character.MAX_VALUE, false).forEach((word, index) -> {
            String lead = word.substring(overhang.length());
            Reading leader = new Reading(race.follower(), index);
            pending.add(new Race(leader, race.leader(), lead, race.letters() + lead.length()));
        });
    }

    private TwoReadings spell(Race race) {
        List<Integer> leader = inOrder(race.leader());
        List<Integer> follower = inOrder(race.follower());
        String sequence = leader.stream().map(words::get).collect(Collectors.joining());
        return leader.get(0) < follower.get(0)
                ? new TwoReadings(sequence, leader, follower)
                : new TwoReadings(sequence, follower, leader);
    }

    private static List<Integer> inOrder(@Nullable Reading last) {
        Deque<Integer> ordered = new ArrayDeque<>();
        for (Reading reading = last; reading != null; reading = reading.before()) {
            ordered.addFirst(reading.word());
        }
        return List.copyOf(ordered);
    }
}
