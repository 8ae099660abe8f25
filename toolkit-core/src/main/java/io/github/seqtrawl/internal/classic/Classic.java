package io.github.seqtrawl.internal.classic;

import java.util.Locale;

/** The classic matchers, with their worst-case costs for a pattern of m letters, a text of n and an alphabet of s. */
public enum Classic {
    BRUTE_FORCE("O(1)", "O(n m)", Serves.MISMATCHES),
    KARP_RABIN("O(m)", "O(n m)"),
    NOT_SO_NAIVE("O(1)", "O(n m)"),

    AUTOMATON("O(m s)", "O(n)"),
    MORRIS_PRATT("O(m)", "O(n)"),
    KNUTH_MORRIS_PRATT("O(m)", "O(n)"),
    SIMON("O(m)", "O(n)"),
    COLUSSI("O(m)", "O(n)"),
    GALIL_GIANCARLO("O(m)", "O(n)"),
    APOSTOLICO_CROCHEMORE("O(m)", "O(n)"),
    PREFIX_TABLE("O(m)", "O(n)"),

    BOYER_MOORE("O(m+s)", "O(n m)"),
    BOYER_MOORE_GALIL("O(m+s)", "O(n)"),
    TURBO_BOYER_MOORE("O(m+s)", "O(n)"),
    APOSTOLICO_GIANCARLO("O(m+s)", "O(n)"),
    REVERSE_COLUSSI("O(m^2+m s)", "O(n)"),
    ZHU_TAKAOKA("O(m+s^2)", "O(n m)"),

    HORSPOOL("O(m+s)", "O(n m)"),
    RAITA("O(m+s)", "O(n m)"),
    TUNED_BOYER_MOORE("O(m+s)", "O(n m)"),
    QUICK_SEARCH("O(m+s)", "O(n m)"),
    SMITH("O(m+s)", "O(n m)"),
    BERRY_RAVINDRAN("O(m+s^2)", "O(n m)"),
    OPTIMAL_MISMATCH("O(m^2+s)", "O(n m)"),
    MAXIMAL_SHIFT("O(m^2+s)", "O(n m)"),

    FORWARD_DAWG("O(m s)", "O(n)"),
    REVERSE_FACTOR("O(m s)", "O(n m)"),
    TURBO_REVERSE_FACTOR("O(m s)", "O(n)"),
    BACKWARD_ORACLE("O(m s)", "O(n m)"),
    MULTI_BACKWARD_DAWG("O(m s)", "O(n)"),

    SHIFT_OR("O(m s)", "O(n ceil(m/w))", Serves.AMBIGUITY),
    BNDM_Q("O(m s)", "O(n m)", Serves.AMBIGUITY),

    GALIL_SEIFERAS("O(m)", "O(n)"),
    TWO_WAY("O(m)", "O(n)"),
    ORDERED_ALPHABET("O(1)", "O(n)"),

    SKIP_SEARCH("O(m+s)", "O(n m)"),
    KMP_SKIP_SEARCH("O(m+s)", "O(n)"),
    ALPHA_SKIP_SEARCH("O(m log m+m s)", "O(n m)"),

    DUELS("O(m)", "O(n)"),
    SAMPLING("O(m)", "O(n log m)");

    private final String preprocessing;
    private final String search;
    private final Serves serves;

    Classic(String preprocessing, String search) {
        this(preprocessing, search, Serves.EXACT);
    }

    Classic(String preprocessing, String search, Serves serves) {
        this.preprocessing = preprocessing;
        this.search = search;
        this.serves = serves;
    }

    /** Returns the name that users give. */
    public String id() {
        return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Returns the time to search, and the time to prepare a pattern for that. */
    public String complexity() {
        return search + " after " + preprocessing;
    }

    public Serves serves() {
        return serves;
    }
}
