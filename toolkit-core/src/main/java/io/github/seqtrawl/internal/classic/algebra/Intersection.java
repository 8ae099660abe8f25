package io.github.seqtrawl.internal.classic.algebra;

import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.internal.alphabet.Symbols;
import io.github.seqtrawl.internal.regex.MotifAutomaton.Ending;
import io.github.seqtrawl.internal.regex.MotifAutomaton.Stepper;
import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The intersection of one motif's automaton with another's, or with its complement. A state is a pair, one from each
 * side. Pairs are made as they are reached, breadth first, so the first that accepts gives a shortest witness.
 *
 * <p>A motif that must match needs only one way through its automaton, so its states are followed singly. One that must
 * not match has to fail in every way, so its states are followed as a set. Automata of m and n states thus give at most
 * m n pairs, or m 2ⁿ with the complement. An {@link Antichain} spares most of those.
 *
 * <p>Rabin and Scott, "Finite automata and their decision problems", IBM Journal 3, 1959.
 */
public final class Intersection {
    private static final int MOST_PAIRS = 200_000;
    /** Bounds time and memory where the pairs are few, but their sets are large or their edges many. */
    private static final int MOST_STEPS = 10_000_000;

    private static final String FILLERS = "-.ABCDEFGHIJKLMNOPQRSTUVWXYZ";

    private final NamedMotif first;
    private final NamedMotif second;
    private final boolean complementsSecond;
    private final Stepper firstStepper;
    private final Stepper secondStepper;
    private final int[] letterClasses;

    private final Set<Pair> seen = new HashSet<>();
    private final Queue<Trail> pending = new ArrayDeque<>();
    /** With the complement: for each state of the first motif, the sets of the second that it is paired with. */
    private final Map<Integer, Antichain> antichains = new HashMap<>();

    private long steps;

    /** A state of the first motif and one or a set of the second. The buffer compares them by content. */
    private record Pair(int first, IntBuffer second) {}

    /** The way to a pair: its last letter and the way before that. The length counts a filler before the word too. */
    private record Trail(Pair pair, @Nullable Trail before, char letter, int length) {}

    private Intersection(NamedMotif first, NamedMotif second, boolean complementsSecond) {
        first.checkComparable(second);
        this.first = first;
        this.second = second;
        this.complementsSecond = complementsSecond;
        firstStepper = first.automaton().newStepper();
        secondStepper = second.automaton().newStepper();
        letterClasses = IntStream.concat(
                        first.automaton().letterClasses(), second.automaton().letterClasses())
                .toArray();
    }

    /** What both motifs match. */
    public static Intersection of(NamedMotif first, NamedMotif second) {
        return new Intersection(first, second, false);
    }

    /** What the first motif matches and the second does not. */
    public static Intersection withComplement(NamedMotif first, NamedMotif second) {
        return new Intersection(first, second, true);
    }

    /** Returns a shortest sequence that holds a witness. Its filler is, if possible, one that no match can take in. */
    public Optional<String> shortestSequence() {
        int read = Arrays.stream(letterClasses).reduce(0, (union, symbols) -> union | symbols);
        int filler = FILLERS.chars()
                .filter(sign -> (read & Symbols.of(sign)) == 0)
                .findFirst()
                .orElse('-');
        return shortestWitness().map(witness -> witness.sequence((char) filler));
    }

    /** Searches the pairs. It may be called once. */
    Optional<Witness> shortestWitness() {
        if (complementsSecond && first.automaton().isSpelledLike(second.automaton())) {
            return Optional.empty();
        }
        char[] letters = distinctLetters();
        enter(true);
        enter(false);
        // A witness that needs a sign after it is a letter longer than its trail, so it waits for the trails of its
        // length.
        Optional<Witness> waiting = Optional.empty();
        int waitingLength = Integer.MAX_VALUE;
        while (!pending.isEmpty() && pending.element().length() <= waitingLength) {
            Trail trail = pending.remove();
            Optional<Witness> witness = witnessAt(trail);
            if (witness.isPresent() && witness.get().ending() == Ending.END_OF_SEQUENCE) {
                return witness;
            }
            if (witness.isPresent() && waiting.isEmpty()) {
                waiting = witness;
                waitingLength = trail.length() + 1;
            }
            if (trail.before() == null
                    || !antichainOf(trail.pair()).dropIfOutdone(trail.pair().second(), trail.length())) {
                for (char letter : letters) {
                    extend(trail, letter);
                }
            }
        }
        return waiting;
    }

    /** Returns how many pairs the search reached. */
    int pairs() {
        return seen.size();
    }

    /** Returns one of each kind of character that the motifs tell apart: a plain letter if there is one, else N or X. */
    private char[] distinctLetters() {
        String preferred = Letters.plainLetters(first.alphabet()) + "NX" + FILLERS + "*";
        Set<List<Boolean>> kinds = new HashSet<>();
        StringBuilder letters = new StringBuilder();
        for (int index = 0; index < preferred.length(); index++) {
            int symbol = Symbols.of(preferred.charAt(index));
            List<Boolean> memberships = Arrays.stream(letterClasses)
                    .mapToObj(symbols -> (symbols & symbol) != 0)
                    .toList();
            if (kinds.add(memberships)) {
                letters.append(preferred.charAt(index));
            }
        }
        return letters.toString().toCharArray();
    }

    /** These pairs do not count as seen: an empty match is none, but a word that leads back to them may be one. */
    private void enter(boolean isAtStart) {
        forEachPair(
                firstStepper.entry(isAtStart),
                secondStepper.entry(isAtStart),
                pair -> enqueue(new Trail(pair, null, ' ', isAtStart ? 0 : 1)));
    }

    private void extend(Trail trail, char letter) {
        int[] firstStates = firstStepper.after(new int[] {trail.pair().first()}, letter);
        if (firstStates.length == 0) {
            return;
        }
        int[] secondBefore = trail.pair().second().array();
        countSteps(firstStates.length + secondBefore.length);
        forEachPair(firstStates, secondStepper.after(secondBefore, letter), pair -> {
            if (seen.add(pair)) {
                enqueue(new Trail(pair, trail, letter, trail.length() + 1));
                if (complementsSecond) {
                    antichainOf(pair).add(pair.second(), trail.length() + 1);
                }
            }
        });
    }

    private Antichain antichainOf(Pair pair) {
        return antichains.computeIfAbsent(pair.first(), state -> new Antichain(this::countSteps));
    }

    private void forEachPair(int[] firstStates, int[] secondStates, Consumer<Pair> action) {
        List<IntBuffer> secondSides = complementsSecond
                ? List.of(IntBuffer.wrap(secondStates))
                : Arrays.stream(secondStates)
                        .mapToObj(state -> IntBuffer.wrap(new int[] {state}))
                        .toList();
        for (int firstState : firstStates) {
            countSteps(secondStates.length);
            secondSides.forEach(secondSide -> action.accept(new Pair(firstState, secondSide)));
        }
    }

    private void enqueue(Trail trail) {
        pending.add(trail);
        if (Math.max(seen.size(), pending.size()) > MOST_PAIRS) {
            throw first.cannotCompare(second, "it takes more than the limit of " + MOST_PAIRS + " states");
        }
    }

    private void countSteps(int taken) {
        steps += taken;
        if (steps > MOST_STEPS) {
            throw first.cannotCompare(
                    second, "it takes more than the limit of " + MOST_STEPS + " steps between states");
        }
    }

    /** Returns the trail's word with the first ending under which its pair accepts. */
    private Optional<Witness> witnessAt(Trail trail) {
        if (trail.before() == null) {
            return Optional.empty();
        }
        for (Ending ending : Ending.values()) {
            if (firstStepper.accepts(new int[] {trail.pair().first()}, ending)
                    && secondStepper.accepts(trail.pair().second().array(), ending) != complementsSecond) {
                return Optional.of(spell(trail, ending));
            }
        }
        return Optional.empty();
    }

    private static Witness spell(Trail last, Ending ending) {
        StringBuilder backwards = new StringBuilder();
        for (Trail trail = last; trail.before() != null; trail = trail.before()) {
            backwards.append(trail.letter());
        }
        return new Witness(
                last.length() == backwards.length(), backwards.reverse().toString(), ending);
    }
}
