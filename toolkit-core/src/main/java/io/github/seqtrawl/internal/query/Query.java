package io.github.seqtrawl.internal.query;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.Strands;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What the user asked for. It is serializable so that a cluster can compile the same searcher on every node.
 *
 * @param mismatches the substitutions allowed, or {@link #UNSET}
 * @param edits the edits allowed, or {@link #UNSET}
 * @param pam the letters that follow each pattern, or empty
 * @param pam5Prime the letters that precede each pattern, or empty
 * @param algorithm the engine that overrides the planner
 * @param motifs what goes beyond plain patterns, or null, so that a plain search loads none of it
 */
public record Query(
        Alphabet alphabet,
        List<NamedPattern> patterns,
        int mismatches,
        int edits,
        int exact3Prime,
        String pam,
        String pam5Prime,
        Strands strands,
        Ambiguity ambiguity,
        boolean circular,
        boolean skipMasked,
        @Nullable String algorithm,
        @Nullable Motifs motifs)
        implements Serializable {
    public static final int UNSET = -1;
    public static final int MAX_PATTERNS = 20_000_000;

    /** Tells whether the patterns are strings of letters, to be found in the sequences as they are written. */
    public boolean isPlain() {
        return motifs == null;
    }

    /** Names the kind of query for a message, as in "a regular expression". */
    public String formName() {
        return motifs == null ? "a plain pattern" : motifs.formName();
    }

    /** Tells whether edits were asked for, even zero, which adds the alignment to each hit. */
    public boolean hasEdits() {
        return edits != UNSET;
    }

    /** Tells whether hits carry a score and a p-value. */
    public boolean isScored() {
        return motifs != null && !motifs.matrices().isEmpty();
    }

    /** Tells whether hits carry a reading frame. */
    public boolean isTranslated() {
        return motifs != null && motifs.geneticCode() != null;
    }

    public int maxDistance() {
        return Math.max(0, Math.max(mismatches, edits));
    }

    public boolean searchesPlus() {
        return strands != Strands.MINUS;
    }

    public boolean searchesMinus() {
        return alphabet == Alphabet.DNA && strands != Strands.PLUS;
    }
}
