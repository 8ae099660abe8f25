package io.github.seqtrawl.internal.pcr;

import io.github.seqtrawl.Strand;
import io.github.seqtrawl.internal.scan.MemorySearch;
import io.github.seqtrawl.internal.scan.ScanPlan;
import io.github.seqtrawl.internal.scan.Site;
import io.github.seqtrawl.pcr.Pcr;
import io.github.seqtrawl.pcr.Product;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;

/**
 * The one implementation of {@link Pcr}, through which the other modules reach the query and its scanner.
 *
 * <p>Each site of its plan is a product. The site's pattern is the pair, or the number of pairs for a multiplex product
 * of no pair, and its distance is the sum of both primers' mismatches.
 */
public final class CompiledPcr implements Pcr {
    private final PcrQuery query;
    private final ScanPlan plan;
    private final MemorySearch memorySearch = new MemorySearch(this::plan);

    public CompiledPcr(PcrQuery query) {
        query.check();
        this.query = query;
        this.plan = new ScanPlan(new ProductScanner(query), query.circular(), false);
    }

    public static CompiledPcr of(Pcr pcr) {
        if (pcr instanceof CompiledPcr compiled) {
            return compiled;
        }
        throw new IllegalArgumentException("the reaction must come from Pcr.Builder");
    }

    public PcrQuery query() {
        return query;
    }

    public ScanPlan plan() {
        return plan;
    }

    @Override
    public List<Product> find(CharSequence template) {
        return find("", template);
    }

    @Override
    public List<Product> find(String sequenceId, CharSequence template) {
        List<Product> products = new ArrayList<>();
        forEach(sequenceId, template, products::add);
        return products;
    }

    @Override
    public void forEach(String sequenceId, CharSequence template, Consumer<? super Product> action) {
        memorySearch.search(sequenceId, template, site -> action.accept(toProduct(site)));
    }

    @Override
    public List<String> pairNames() {
        return query.pairNames();
    }

    @Override
    public String explain() {
        return plan.scanner().explain();
    }

    /** Tells whether a product is that of a pair, and not one that only multiplexing gives. */
    public boolean isOfPair(Site site) {
        return site.pattern < query.pairNames().size();
    }

    public String pairName(Site site) {
        return isOfPair(site)
                ? query.pairNames().get(site.pattern)
                : forward(site).name() + "+" + reverse(site).name();
    }

    /** Returns a number that is the same for the products of the same two primers, and sorts by them. */
    public long primersKey(Site site) {
        return ProductDetail.of(ProductDetail.forwardPrimer(site.detail), ProductDetail.reversePrimer(site.detail), 0);
    }

    public Primer forward(Site site) {
        return query.primers().get(ProductDetail.forwardPrimer(site.detail));
    }

    public Primer reverse(Site site) {
        return query.primers().get(ProductDetail.reversePrimer(site.detail));
    }

    public int forwardMismatches(Site site) {
        return ProductDetail.forwardMismatches(site.detail);
    }

    public int reverseMismatches(Site site) {
        return site.distance - forwardMismatches(site);
    }

    public Strand strand(Site site) {
        return site.minus ? Strand.MINUS : Strand.PLUS;
    }

    /** Copies a site into a product that outlives it. */
    public Product toProduct(Site site) {
        byte[] letters = new byte[site.length];
        site.copyLetters(letters, 0);
        return new FoundProduct(
                site.source,
                site.sequenceId(),
                site.start,
                strand(site),
                pairName(site),
                isOfPair(site) ? site.pattern : Primer.NO_PAIR,
                forward(site),
                reverse(site),
                forwardMismatches(site),
                reverseMismatches(site),
                new String(letters, StandardCharsets.ISO_8859_1));
    }
}
