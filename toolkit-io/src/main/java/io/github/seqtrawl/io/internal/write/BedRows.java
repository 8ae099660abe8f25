package io.github.seqtrawl.io.internal.write;

import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.scan.Site;

/** Hits as BED6, with the distance as the score. */
final class BedRows extends HitRows {
    BedRows(CompiledSearcher searcher, boolean withFileName) {
        super(searcher, withFileName);
    }

    @Override
    public void row(Site site, RowBuffer out) {
        out.bytes(site.id, site.idFrom, site.idTo)
                .tab()
                .number(site.start)
                .tab()
                .number(site.end())
                .tab();
        out.cell(pattern(site).name()).tab().number(site.distance).tab().ascii(strand(site));
        if (withFileName) {
            out.tab().cell(site.source);
        }
        out.endRow();
    }
}
