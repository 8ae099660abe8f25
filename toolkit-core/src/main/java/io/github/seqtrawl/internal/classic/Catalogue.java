package io.github.seqtrawl.internal.classic;

import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.internal.match.Matcher;
import io.github.seqtrawl.internal.match.Probes;
import java.util.Optional;

/** The way to the classic matchers, which {@link Classic} lists. */
public final class Catalogue {
    private Catalogue() {}

    public static Optional<Classic> named(String name) {
        for (Classic algorithm : Classic.values()) {
            if (algorithm.id().equals(name)) {
                return Optional.of(algorithm);
            }
        }
        return Optional.empty();
    }

    /**
     * Returns the named algorithm prepared for some probes, or nothing if no classic has the name.
     *
     * @throws InvalidQueryException if the algorithm cannot serve the probes exactly
     */
    public static Optional<Matcher> matcher(String name, Probes probes) {
        return named(name).map(algorithm -> matcher(algorithm, probes));
    }

    /**
     * Returns an algorithm prepared for some probes.
     *
     * @throws InvalidQueryException if the algorithm cannot serve the probes exactly
     */
    public static Matcher matcher(Classic algorithm, Probes probes) {
        Optional<String> refusal = algorithm.serves().refusal(probes);
        if (refusal.isPresent()) {
            throw new InvalidQueryException("algorithm '" + algorithm.id() + "' " + refusal.get()
                    + "; 'seqtrawl algorithms' lists what each one serves");
        }
        return new ClassicMatcher(algorithm, probes);
    }
}
