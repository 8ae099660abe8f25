package io.github.seqtrawl;

import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.query.NamedPattern;
import io.github.seqtrawl.internal.query.Query;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A compiled query. It is immutable and thread-safe: build it once and search many sequences.
 *
 * <pre>{@code
 * Searcher searcher = Searcher.dna().pattern("515F", "GTGYCAGCMGCCGCGGTAA").mismatches(2).build();
 * List<Hit> hits = searcher.find("ACGT...");
 * }</pre>
 *
 * <p>Hits come in a fixed order: by start, end and pattern, then plus before minus. Only the library implements this
 * interface; it may gain methods.
 */
public interface Searcher {
    /** Starts a query on DNA or RNA. */
    static Builder dna() {
        return builder(Alphabet.DNA);
    }

    /** Starts a query on proteins. */
    static Builder protein() {
        return builder(Alphabet.PROTEIN);
    }

    /** Starts a query on sequences of the given alphabet. */
    static Builder builder(Alphabet alphabet) {
        return new Builder(alphabet);
    }

    /**
     * Returns every hit in a sequence, with an empty sequence id.
     *
     * @throws IllegalArgumentException if the sequence holds anything but letters and the signs {@code - . *}
     */
    List<Hit> find(CharSequence sequence);

    /**
     * Returns every hit in a named sequence.
     *
     * @throws IllegalArgumentException if the sequence holds anything but letters and the signs {@code - . *}
     */
    List<Hit> find(String sequenceId, CharSequence sequence);

    /**
     * Passes every hit in a named sequence to an action, in order and without collecting them.
     *
     * @throws IllegalArgumentException if the sequence holds anything but letters and the signs {@code - . *}
     */
    void forEach(String sequenceId, CharSequence sequence, Consumer<? super Hit> action);

    /** Returns the alphabet of the sequences that this searcher reads. */
    Alphabet alphabet();

    /** Returns the names of the patterns, in the order of {@link Hit#patternIndex()}. */
    List<String> patternNames();

    /** Tells which engines were picked and why. The text is for people and its wording may change. */
    String explain();

    /** Collects the patterns and options of a query. Not thread-safe. */
    final class Builder {
        private final Alphabet alphabet;
        private final List<NamedPattern> patterns = new ArrayList<>();
        private int mismatches = Query.UNSET;
        private int edits = Query.UNSET;
        private int exact3Prime;
        private String pam = "";
        private String pam5Prime = "";
        private Strands strands = Strands.BOTH;
        private Ambiguity ambiguity = Ambiguity.STRICT;
        private boolean circular;
        private boolean skipMasked;
        private @Nullable String algorithm;

        private Builder(Alphabet alphabet) {
            this.alphabet = Objects.requireNonNull(alphabet);
        }

        /** Adds a pattern that is its own name. */
        public Builder pattern(String letters) {
            return pattern(letters, letters);
        }

        /** Adds a named pattern. It may hold ambiguity letters, in either case. */
        public Builder pattern(String name, String letters) {
            patterns.add(new NamedPattern(name, letters));
            return this;
        }

        /** Allows up to this many substitutions. It must be less than every pattern's length. */
        public Builder mismatches(int most) {
            mismatches = notNegative(most, "mismatches");
            return this;
        }

        /** Allows up to this many substitutions, insertions and deletions. It excludes {@link #mismatches}. */
        public Builder edits(int most) {
            edits = notNegative(most, "edits");
            return this;
        }

        /** Allows no difference within this many letters at the end of each pattern. */
        public Builder exact3Prime(int letters) {
            exact3Prime = notNegative(letters, "exact 3' letters");
            return this;
        }

        /** Requires these letters after each pattern. They admit no difference and are part of the hit. */
        public Builder pam(String letters) {
            pam = Objects.requireNonNull(letters);
            return this;
        }

        /** Requires these letters before each pattern. They admit no difference and are part of the hit. */
        public Builder pam5Prime(String letters) {
            pam5Prime = Objects.requireNonNull(letters);
            return this;
        }

        /** Chooses the strands of DNA to search; both by default. */
        public Builder strands(Strands searched) {
            strands = Objects.requireNonNull(searched);
            return this;
        }

        /** Chooses how ambiguous letters of the text match; {@link Ambiguity#STRICT} by default. */
        public Builder ambiguity(Ambiguity rule) {
            ambiguity = Objects.requireNonNull(rule);
            return this;
        }

        /** Treats every sequence as a circle: a hit may run past the end and on from the start. */
        public Builder circular() {
            circular = true;
            return this;
        }

        /** Leaves out every hit that covers a soft-masked (lower-case) letter. */
        public Builder skipMasked() {
            skipMasked = true;
            return this;
        }

        /** Overrides the planner with an engine that {@code seqtrawl algorithms} lists. The hits stay the same. */
        public Builder algorithm(String name) {
            algorithm = Objects.requireNonNull(name);
            return this;
        }

        /**
         * Checks the query and returns its searcher.
         *
         * @throws InvalidQueryException if a pattern does not fit the alphabet or the options contradict each other
         */
        public Searcher build() {
            return new CompiledSearcher(new Query(
                    alphabet,
                    List.copyOf(patterns),
                    mismatches,
                    edits,
                    exact3Prime,
                    pam,
                    pam5Prime,
                    strands,
                    ambiguity,
                    circular,
                    skipMasked,
                    algorithm));
        }

        private static int notNegative(int value, String what) {
            if (value < 0) {
                throw new InvalidQueryException("the number of " + what + " cannot be negative: " + value);
            }
            return value;
        }
    }
}
