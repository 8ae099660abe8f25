package io.github.seqtrawl.internal.query;

import io.github.seqtrawl.GeneticCode;
import io.github.seqtrawl.PatternSyntax;
import io.github.seqtrawl.WeightMatrix;
import java.io.Serializable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The part of a query that goes beyond plain patterns. What the user left unsaid is null.
 *
 * @param matrices each also stands among the query's patterns, as its name and consensus
 * @param background the weights of A, C, G and T
 * @param geneticCode the code by which the sequences are translated
 */
public record Motifs(
        PatternSyntax syntax,
        List<WeightMatrix> matrices,
        @Nullable Double maxPValue,
        @Nullable Double minScore,
        @Nullable Double pseudocount,
        @Nullable List<Double> background,
        @Nullable GeneticCode geneticCode)
        implements Serializable {

    boolean hasScoringOptions() {
        return maxPValue != null || minScore != null || pseudocount != null || background != null;
    }

    String formName() {
        if (!matrices.isEmpty()) {
            return "a weight matrix";
        }
        return switch (syntax) {
            case PLAIN -> "a translated search";
            case REGEX, DEGENERATE_REGEX -> "a regular expression";
            case PROSITE -> "a PROSITE pattern";
        };
    }
}
