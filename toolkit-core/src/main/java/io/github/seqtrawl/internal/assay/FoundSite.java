package io.github.seqtrawl.internal.assay;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.alphabet.Letters;
import io.github.seqtrawl.pcr.OligoSite;
import java.io.Serializable;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.OptionalInt;

/** A temperature that is not known is NaN, as a site travels between the nodes of a cluster and an optional cannot. */
record FoundSite(String name, String oligo, String site, int distance, double perfectCelsius, double siteCelsius)
        implements OligoSite, Serializable {
    /**
     * Takes a site and, for each letter of the oligo, the template's letter as the oligo would have to read, or a gap sign.
     * Of a degenerate oligo, the temperatures are those of the molecule that fits the template.
     */
    static FoundSite of(AssayOligo oligo, String site, String facing, MeltingModel melting) {
        String given = oligo.text().toUpperCase(Locale.ROOT);
        char[] molecule = given.toCharArray();
        for (int index = 0; index < molecule.length; index++) {
            int allowed = Letters.setOf(molecule[index], Alphabet.DNA);
            int present = Letters.setOf(facing.charAt(index), Alphabet.DNA);
            if (Integer.bitCount(present) == 1 && (allowed & present) != 0) {
                molecule[index] = facing.charAt(index);
            }
        }
        String letters = new String(molecule);
        boolean hasGaps = site.length() != letters.length() || site.indexOf('-') >= 0;
        return new FoundSite(
                oligo.name(),
                given,
                site,
                (int) site.chars().filter(sign -> sign != '.').count(),
                melting.temperature(letters, letters).orElse(Double.NaN),
                hasGaps ? Double.NaN : melting.temperature(letters, facing).orElse(Double.NaN));
    }

    @Override
    public OptionalDouble perfectTm() {
        return known(perfectCelsius);
    }

    @Override
    public OptionalDouble siteTm() {
        return known(siteCelsius);
    }

    private static OptionalDouble known(double celsius) {
        return Double.isNaN(celsius) ? OptionalDouble.empty() : OptionalDouble.of(celsius);
    }

    @Override
    public OptionalInt fromThreePrime() {
        for (int place = 1; distance > 0 && place <= site.length(); place++) {
            if (site.charAt(site.length() - place) != '.') {
                return OptionalInt.of(place);
            }
        }
        return OptionalInt.empty();
    }
}
