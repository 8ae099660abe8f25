package io.github.seqtrawl.io.internal.result;

import io.github.seqtrawl.internal.assay.Assay;
import io.github.seqtrawl.internal.assay.AssayOligo;
import io.github.seqtrawl.internal.assay.CompiledPanel;
import io.github.seqtrawl.pcr.AssayResult;
import io.github.seqtrawl.pcr.OligoSite;
import io.github.seqtrawl.pcr.Verdict;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** Counts one assay's verdicts, and the distinct sites of its oligos, over the genomes. */
@SuppressWarnings("EnumOrdinal") // Ordinals only index tables in memory.
public final class AssayTally implements Serializable {
    private static final long serialVersionUID = 1L;

    private final Assay assay;
    private final long[] verdicts = new long[Verdict.values().length];
    private final Map<List<String>, Variant> variants = new LinkedHashMap<>();

    /** One site of one oligo, and how many genomes have it. */
    public final class Variant implements Serializable {
        private static final long serialVersionUID = 1L;

        private final OligoSite site;
        private final String firstGenome;
        private long genomes;
        private boolean differsInTm;

        private Variant(OligoSite site, String firstGenome) {
            this.site = site;
            this.firstGenome = firstGenome;
        }

        public OligoSite site() {
            return site;
        }

        public String firstGenome() {
            return firstGenome;
        }

        public long genomes() {
            return genomes;
        }

        /** Returns nothing where the genomes differ at a degenerate letter, and so in their temperatures. */
        public OptionalDouble siteTm() {
            return differsInTm ? OptionalDouble.empty() : site.siteTm();
        }

        String assayName() {
            return assay.name();
        }
    }

    private AssayTally(Assay assay) {
        this.assay = assay;
    }

    public static List<AssayTally> of(CompiledPanel panel) {
        return panel.query().assays().stream().map(AssayTally::new).toList();
    }

    public void countVerdict(AssayResult result) {
        verdicts[result.verdict().ordinal()]++;
    }

    public void countSites(AssayResult result) {
        result.forward().ifPresent(site -> countSite(site, result.genome()));
        result.reverse().ifPresent(site -> countSite(site, result.genome()));
        result.probe().ifPresent(site -> countSite(site, result.genome()));
    }

    private void countSite(OligoSite site, String genome) {
        variantAt(site, genome).genomes++;
    }

    /** Adds the same assay's tally of the genomes that follow. */
    public void add(AssayTally later) {
        Arrays.setAll(verdicts, verdict -> verdicts[verdict] + later.verdicts[verdict]);
        for (Variant more : later.variants.values()) {
            Variant variant = variantAt(more.site, more.firstGenome);
            variant.genomes += more.genomes;
            variant.differsInTm |= more.differsInTm;
        }
    }

    private Variant variantAt(OligoSite site, String genome) {
        Variant variant = variants.computeIfAbsent(
                List.of(site.name(), site.oligo(), site.site()), key -> new Variant(site, genome));
        variant.differsInTm |= !variant.site.siteTm().equals(site.siteTm());
        return variant;
    }

    public Assay assay() {
        return assay;
    }

    public long count(Verdict verdict) {
        return verdicts[verdict.ordinal()];
    }

    public long genomes() {
        return Arrays.stream(verdicts).sum();
    }

    /** Returns the number of genomes in which the assay is known not to work. */
    public long failures() {
        return count(Verdict.MISMATCHED) + count(Verdict.ABSENT);
    }

    /** Returns the sites of all oligos of some assays, oligo by oligo. */
    public static List<Variant> allVariants(List<AssayTally> tallies) {
        return tallies.stream()
                .flatMap(tally -> tally.assay.oligos().stream()
                        .flatMap(oligo -> tally.variantsOf(oligo).stream())
                        .distinct())
                .toList();
    }

    /** Returns an oligo's sites, the commonest first, and of equally common ones the first that was seen. */
    public List<Variant> variantsOf(AssayOligo oligo) {
        return variants.values().stream()
                .filter(variant -> variant.site.name().equals(oligo.name())
                        && variant.site.oligo().equalsIgnoreCase(oligo.text()))
                .sorted(Comparator.comparingLong(variant -> -variant.genomes))
                .toList();
    }
}
