package io.github.seqtrawl.io.internal.write;

import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.scan.Site;

/** Hits as JSON Lines, with the table's column names as keys. */
final class JsonRows extends HitRows {
    JsonRows(CompiledSearcher searcher, boolean withFileName) {
        super(searcher, withFileName);
    }

    @Override
    public void row(Site site, RowBuffer out) {
        Escapes.json(site.sequenceId(), out.ascii("{\"seqID\":"));
        Escapes.json(pattern(site).name(), out.ascii(",\"patternName\":"));
        Escapes.json(pattern(site).text(), out.ascii(",\"pattern\":"));
        out.ascii(",\"strand\":\"").ascii(strand(site));
        out.ascii("\",\"start\":").number(site.start + 1).ascii(",\"end\":").number(site.end());
        matched(site, out.ascii(",\"matched\":\""));
        out.ascii("\",\"distance\":").number(site.distance);
        if (query.hasEdits()) {
            Escapes.json(searcher.cigar(site), out.ascii(",\"cigar\":"));
        }
        if (query.isScored()) {
            score(site, out.ascii(",\"score\":"));
            pValue(site, out.ascii(",\"pvalue\":"));
        }
        if (query.isTranslated()) {
            out.ascii(",\"frame\":").number(site.frame());
        }
        if (withFileName) {
            Escapes.json(site.source, out.ascii(",\"file\":"));
        }
        out.ascii('}').endRow();
    }
}
