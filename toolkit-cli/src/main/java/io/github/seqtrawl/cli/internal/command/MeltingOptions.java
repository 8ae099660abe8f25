package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.pcr.Conditions;
import java.util.List;

/** The options that say in what solution melting temperatures are worked out. */
public final class MeltingOptions {
    private final Option<Double> salt;
    private final Option<Double> magnesium;
    private final Option<Double> dntp;
    private final Option<Double> oligo;

    public MeltingOptions(Options options) {
        salt = options.decimal("--salt MM", "For melting temperatures: monovalent cations in mM (default: 50).");
        magnesium = options.decimal("--magnesium MM", "Magnesium in mM (default: 1.5).");
        dntp = options.decimal("--dntp MM", "All dNTPs together in mM (default: 0.6).");
        oligo = options.decimal("--oligo-conc NM", "Each oligo in nM (default: 50).");
    }

    public void noteIgnoredBySummary(Console console) {
        for (Option<Double> condition : List.of(salt, magnesium, dntp, oligo)) {
            if (condition.isGiven()) {
                console.tell(condition.name() + " is ignored, as --summary shows no temperatures");
            }
        }
    }

    public Conditions conditions() {
        Conditions conditions = Conditions.usual();
        conditions = salt.isGiven() ? conditions.salt(salt.required()) : conditions;
        conditions = magnesium.isGiven() ? conditions.magnesium(magnesium.required()) : conditions;
        conditions = dntp.isGiven() ? conditions.dntp(dntp.required()) : conditions;
        return oligo.isGiven() ? conditions.oligo(oligo.required()) : conditions;
    }
}
