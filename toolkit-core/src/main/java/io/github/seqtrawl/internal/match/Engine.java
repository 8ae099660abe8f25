package io.github.seqtrawl.internal.match;

import java.util.Optional;

/** The engines of the main path, under the names that {@code --algorithm} takes. */
public enum Engine {
    BIT_PLANES("bit-planes", "O(n p (k+1) min(m,64) / w) and verification", "exact, IUPAC, mismatches"),
    AHO_CORASICK("aho-corasick", "O(n + hits)", "exact"),
    SEED_FILTER("seed-filter", "O(n) look-ups and verification", "exact, IUPAC, mismatches"),
    MYERS("myers", "O(n p m / w)", "exact, IUPAC, edits");

    private final String label;
    private final String complexity;
    private final String serves;

    Engine(String label, String complexity, String serves) {
        this.label = label;
        this.complexity = complexity;
        this.serves = serves;
    }

    public static Optional<Engine> named(String name) {
        for (Engine engine : values()) {
            if (engine.label.equals(name)) {
                return Optional.of(engine);
            }
        }
        return Optional.empty();
    }

    public String label() {
        return label;
    }

    /** Returns the search time for n text letters and p patterns of m letters, k differences and words of w bits. */
    public String complexity() {
        return complexity;
    }

    public String serves() {
        return serves;
    }
}
