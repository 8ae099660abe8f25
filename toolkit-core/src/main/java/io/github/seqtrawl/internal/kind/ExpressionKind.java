package io.github.seqtrawl.internal.kind;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.GeneticCode;
import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.PatternSyntax;
import io.github.seqtrawl.internal.regex.Expression;
import io.github.seqtrawl.internal.regex.PrositeScanner;
import io.github.seqtrawl.internal.regex.RegexScanner;
import io.github.seqtrawl.internal.regex.Syntax;
import io.github.seqtrawl.internal.strand.StrandReader;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Regular expressions and PROSITE patterns.
 *
 * @param code by which the sequences are translated first, if they are
 */
public record ExpressionKind(
        PatternSyntax language, @Nullable GeneticCode code) implements PatternKind {
    private static final int MOST_STATES_IN_ALL = 5_000_000;

    @Override
    public String description() {
        return language == PatternSyntax.PROSITE ? "a PROSITE pattern" : "a regular expression";
    }

    @Override
    public boolean takes(Setting setting) {
        return setting == Setting.SYNTAX || setting == Setting.TRANSLATION;
    }

    @Override
    public Checked check(List<NamedPattern> patterns, SearchOptions options) {
        StrandReader reader = options.reader(code);
        boolean isProsite = language == PatternSyntax.PROSITE;
        refuse(options.algorithm() != null, "a named algorithm");
        refuse(
                language == PatternSyntax.REGEX && options.ambiguity() != Ambiguity.STRICT,
                "the ambiguity rule 'any', unless its letters are degenerate");
        refuse(!isProsite && code != null && options.circular(), "both translation and circular records");
        Syntax syntax = syntax(options);
        List<Expression> expressions = parse(patterns, syntax, options.circular());
        return new Checked(
                () -> isProsite
                        ? new PrositeScanner(expressions, syntax.alphabet(), reader, options.circular())
                        : new RegexScanner(expressions, syntax.alphabet(), reader, options.circular()),
                reader::spelling,
                code == null ? List.of() : List.of(HitDetail.frames()));
    }

    /** Returns what the patterns mean under these options. */
    public Syntax syntax(SearchOptions options) {
        return new Syntax(language, code != null ? Alphabet.PROTEIN : options.alphabet(), options.ambiguity());
    }

    private static List<Expression> parse(List<NamedPattern> patterns, Syntax syntax, boolean circular) {
        List<Expression> expressions = new ArrayList<>();
        long states = 0;
        for (NamedPattern pattern : patterns) {
            Expression expression = syntax.parse(pattern.name(), pattern.text());
            if (circular && expression.hasAnchor()) {
                throw new InvalidQueryException(
                        Syntax.describe(pattern.name()) + " has an anchor, but a circular record has no ends");
            }
            states += expression.states();
            if (states > MOST_STATES_IN_ALL) {
                throw new InvalidQueryException(
                        "the patterns together need more than the limit of " + MOST_STATES_IN_ALL + " states");
            }
            expressions.add(expression);
        }
        return expressions;
    }
}
