package io.github.seqtrawl.sequence;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.PatternSyntax;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.internal.classic.algebra.Intersection;
import io.github.seqtrawl.internal.classic.algebra.NamedMotif;
import io.github.seqtrawl.internal.classic.algebra.RedundantMotifs;
import io.github.seqtrawl.internal.kind.ExpressionKind;
import io.github.seqtrawl.internal.kind.NamedPattern;
import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.query.Query;
import io.github.seqtrawl.internal.regex.Syntax;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A regular expression or PROSITE pattern, to be compared with others by all that it can match. It is immutable and
 * thread-safe, and equals only itself.
 *
 * <pre>{@code
 * Motif loop = Motif.of(Alphabet.PROTEIN, PatternSyntax.PROSITE, "[AG]-x(4)-G-K-[ST]");
 * Motif strict = Motif.of(Alphabet.PROTEIN, PatternSyntax.PROSITE, "G-x(2)-G-x-G-K-T");
 * boolean isNarrower = strict.implies(loop);
 * Optional<String> onlyLoop = loop.witnessWithout(strict);
 * }</pre>
 *
 * <p>A <b>match</b> is a non-empty stretch of a sequence that the motif fits, from its first letter to its last, by the
 * rules of a {@link Searcher}: case never matters, ambiguous letters of motif and sequence match as its syntax and
 * {@link Ambiguity} say, and anchors hold only at the sequence's ends. A search picks its hits among these matches. DNA
 * is read along one strand, so a motif is not equivalent to its reverse complement.
 *
 * <p>A <b>witness</b> is a shortest sequence that holds such a stretch, in upper case. It is the stretch alone unless
 * an anchor decides. Then a gap sign, or another character that neither motif reads, keeps the stretch off the start or
 * the end, or a closing stop sign follows it.
 *
 * <p>A comparison throws {@link InvalidQueryException} if one motif is for DNA and the other for protein, or as soon as
 * it has taken 200,000 states or 10 million steps between them. These limits may rise.
 */
public final class Motif {
    private final NamedMotif parsed;

    private Motif(Syntax syntax, NamedPattern pattern) {
        parsed = new NamedMotif(pattern.name(), syntax.alphabet(), syntax.automaton(pattern.name(), pattern.text()));
    }

    /**
     * Parses a motif that is its own name, under {@link Ambiguity#STRICT}.
     *
     * @throws InvalidQueryException if a searcher would refuse it, or the syntax is {@link PatternSyntax#PLAIN}
     */
    public static Motif of(Alphabet alphabet, PatternSyntax syntax, String text) {
        return allOf(Searcher.builder(alphabet).syntax(syntax).pattern(text).build())
                .get(0);
    }

    /**
     * Returns a searcher's patterns in order, under its alphabet, syntax and ambiguity rule. If it translates, they are
     * protein motifs. Its strands, circles, stretch and masking say where to look and not what matches, and play no part.
     *
     * @throws InvalidQueryException if the patterns are neither regular expressions nor PROSITE patterns
     */
    public static List<Motif> allOf(Searcher searcher) {
        Query query = CompiledSearcher.of(searcher).query();
        if (!(query.kind() instanceof ExpressionKind kind)) {
            throw new InvalidQueryException("only regular expressions and PROSITE patterns can be compared;"
                    + " for plain patterns, use the syntax DEGENERATE_REGEX");
        }
        Syntax syntax = kind.syntax(query.options());
        return query.patterns().stream()
                .map(pattern -> new Motif(syntax, pattern))
                .toList();
    }

    /**
     * Maps each motif that implies another of the list to one that it implies and that is not redundant itself, in the
     * list's order. Of equivalent motifs the first is kept. A motif that only several others cover together is kept too.
     */
    public static Map<Motif, Motif> redundant(List<Motif> motifs) {
        List<Motif> distinct = motifs.stream().distinct().toList();
        Map<Motif, Motif> covers = new LinkedHashMap<>();
        RedundantMotifs.among(distinct.stream().map(motif -> motif.parsed).toList())
                .forEach((redundant, kept) -> covers.put(distinct.get(redundant), distinct.get(kept)));
        return Collections.unmodifiableMap(covers);
    }

    /** Returns the pattern's name. */
    public String name() {
        return parsed.name();
    }

    /** Tells whether every match of this motif is a match of the other too. */
    public boolean implies(Motif other) {
        return witnessWithout(other).isEmpty();
    }

    /** Tells whether both have the same matches. In one syntax they then have the same hits in linear sequences. */
    public boolean isEquivalentTo(Motif other) {
        return implies(other) && other.implies(this);
    }

    /** Returns a shortest sequence with a stretch that both motifs match, if there is one. */
    public Optional<String> witnessWith(Motif other) {
        return Intersection.of(parsed, other.parsed).shortestSequence();
    }

    /** Returns a shortest sequence with a stretch that this motif matches and the other does not, if there is one. */
    public Optional<String> witnessWithout(Motif other) {
        return Intersection.withComplement(parsed, other.parsed).shortestSequence();
    }

    /** Returns the name. */
    @Override
    public String toString() {
        return name();
    }
}
