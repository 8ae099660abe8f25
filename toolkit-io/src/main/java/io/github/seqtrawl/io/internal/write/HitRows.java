package io.github.seqtrawl.io.internal.write;

import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.query.NamedPattern;
import io.github.seqtrawl.internal.query.Query;
import io.github.seqtrawl.internal.scan.Site;
import io.github.seqtrawl.io.HitFormat;

/** What the output formats of a searcher's hits share. */
public abstract class HitRows implements RowFormat {
    final CompiledSearcher searcher;
    final Query query;
    final boolean withFileName;

    HitRows(CompiledSearcher searcher, boolean withFileName) {
        this.searcher = searcher;
        this.query = searcher.query();
        this.withFileName = withFileName;
    }

    public static RowFormat of(HitFormat format, CompiledSearcher searcher, boolean withFileName) {
        return switch (format) {
            case TSV -> new TsvRows(searcher, withFileName);
            case BED -> new BedRows(searcher, withFileName);
            case GFF3 -> new Gff3Rows(searcher, withFileName);
            case JSONL -> new JsonRows(searcher, withFileName);
        };
    }

    final NamedPattern pattern(Site site) {
        return query.patterns().get(site.pattern);
    }

    final char strand(Site site) {
        return searcher.strand(site).symbol();
    }

    /** Adds the matched letters, which need no escaping in any format. */
    final void matched(Site site, RowBuffer out) {
        int at = out.extend(searcher.matchedLength(site));
        searcher.copyMatched(site, out.array(), at);
    }

    final void score(Site site, RowBuffer out) {
        out.decimal(searcher.plan().scanner().score(site));
    }

    final void pValue(Site site, RowBuffer out) {
        out.scientific(searcher.plan().scanner().pValue(site));
    }
}
