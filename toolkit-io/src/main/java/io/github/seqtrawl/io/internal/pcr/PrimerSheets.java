package io.github.seqtrawl.io.internal.pcr;

import io.github.seqtrawl.internal.query.NamedPattern;
import io.github.seqtrawl.io.internal.pattern.PrimerSheet;
import io.github.seqtrawl.pcr.Pcr;

/** Puts the primers of a file into a reaction. */
public final class PrimerSheets {
    private PrimerSheets() {}

    /** Adds the pairs or single primers of a sheet. Of several pairs, one without a name is numbered by its place. */
    public static void addTo(Pcr.Builder builder, PrimerSheet sheet) {
        int place = 0;
        for (PrimerSheet.Pair pair : sheet.pairs()) {
            place++;
            if (!pair.name().isEmpty()) {
                builder.pair(pair.name(), pair.forward(), pair.reverse());
            } else if (sheet.pairs().size() > 1) {
                builder.pair("product" + place, pair.forward(), pair.reverse());
            } else {
                builder.pair(pair.forward(), pair.reverse());
            }
        }
        for (NamedPattern primer : sheet.primers()) {
            builder.primer(primer.name(), primer.text());
        }
    }
}
