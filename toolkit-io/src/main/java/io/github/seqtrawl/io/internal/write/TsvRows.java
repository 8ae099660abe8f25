package io.github.seqtrawl.io.internal.write;

import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.scan.Site;

/** The table of hits. Its first seven columns are those of {@code seqkit locate}. */
final class TsvRows extends HitRows {
    TsvRows(CompiledSearcher searcher, boolean withFileName) {
        super(searcher, withFileName);
    }

    @Override
    public void header(RowBuffer out) {
        out.ascii("seqID\tpatternName\tpattern\tstrand\tstart\tend\tmatched\tdistance")
                .ascii(query.hasEdits() ? "\tcigar" : "")
                .ascii(query.isScored() ? "\tscore\tpvalue" : "")
                .ascii(query.isTranslated() ? "\tframe" : "")
                .ascii(withFileName ? "\tfile" : "")
                .endRow();
    }

    @Override
    public void row(Site site, RowBuffer out) {
        out.bytes(site.id, site.idFrom, site.idTo).tab();
        out.cell(pattern(site).name()).tab().cell(pattern(site).text()).tab();
        out.ascii(strand(site))
                .tab()
                .number(site.start + 1)
                .tab()
                .number(site.end())
                .tab();
        matched(site, out);
        out.tab().number(site.distance);
        if (query.hasEdits()) {
            out.tab().ascii(searcher.cigar(site));
        }
        if (query.isScored()) {
            score(site, out.tab());
            pValue(site, out.tab());
        }
        if (query.isTranslated()) {
            out.tab().number(site.frame());
        }
        if (withFileName) {
            out.tab().cell(site.source);
        }
        out.endRow();
    }
}
