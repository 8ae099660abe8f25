package io.github.seqtrawl.internal.classic.algebra;

import io.github.seqtrawl.internal.regex.MotifAutomaton;
import io.github.seqtrawl.internal.regex.MotifAutomaton.Stepper;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

/**
 * Finds the motifs of a collection whose matches another motif has too. Each is compared with those kept so far. Nearly
 * all pairs are settled without an {@link Intersection}, by one match of the first that the second fails on.
 */
public final class RedundantMotifs {
    private final List<NamedMotif> motifs;
    private final List<Optional<Witness>> samples;
    private final List<Stepper> steppers;

    private RedundantMotifs(List<NamedMotif> motifs) {
        this.motifs = motifs;
        motifs.forEach(motif -> motifs.get(0).checkComparable(motif));
        samples = motifs.stream().map(RedundantMotifs::shortestMatch).toList();
        steppers = motifs.stream().map(motif -> motif.automaton().newStepper()).toList();
    }

    /** Maps the index of each redundant motif, in order, to that of a motif that it implies and that is kept. */
    public static Map<Integer, Integer> among(List<NamedMotif> motifs) {
        return new RedundantMotifs(motifs).find();
    }

    private static Optional<Witness> shortestMatch(NamedMotif motif) {
        NamedMotif nothing = new NamedMotif("", motif.alphabet(), MotifAutomaton.NOTHING);
        return Intersection.withComplement(motif, nothing).shortestWitness();
    }

    private Map<Integer, Integer> find() {
        Map<Integer, Integer> covers = new TreeMap<>();
        List<Integer> kept = new ArrayList<>();
        for (int index = 0; index < motifs.size(); index++) {
            int motif = index;
            Optional<Integer> cover =
                    kept.stream().filter(other -> implies(motif, other)).findFirst();
            if (cover.isPresent()) {
                covers.put(motif, cover.get());
                continue;
            }
            List<Integer> displaced =
                    kept.stream().filter(other -> implies(other, motif)).toList();
            covers.replaceAll((redundant, other) -> displaced.contains(other) ? motif : other);
            displaced.forEach(other -> covers.put(other, motif));
            kept.removeAll(displaced);
            kept.add(motif);
        }
        return covers;
    }

    private boolean implies(int narrow, int wide) {
        boolean passesSample = samples.get(narrow)
                .map(sample -> sample.isMatchOf(steppers.get(wide)))
                .orElse(true);
        return passesSample
                && Intersection.withComplement(motifs.get(narrow), motifs.get(wide))
                        .shortestWitness()
                        .isEmpty();
    }
}
