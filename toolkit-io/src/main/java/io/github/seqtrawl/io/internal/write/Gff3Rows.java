package io.github.seqtrawl.io.internal.write;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.scan.Site;

/** Hits as GFF3 features. The score is a matrix's score, or else the distance. */
final class Gff3Rows extends HitRows {
    private final String sourceAndType;

    Gff3Rows(CompiledSearcher searcher, boolean withFileName) {
        super(searcher, withFileName);
        sourceAndType = searcher.alphabet() == Alphabet.DNA
                ? "\tseqtrawl\tnucleotide_motif\t"
                : "\tseqtrawl\tpolypeptide_motif\t";
    }

    @Override
    public void header(RowBuffer out) {
        out.ascii("##gff-version 3").endRow();
    }

    @Override
    public void row(Site site, RowBuffer out) {
        Escapes.gffSequenceId(site.sequenceId(), out).ascii(sourceAndType);
        out.number(site.start + 1).tab().number(site.end()).tab();
        if (query.isScored()) {
            score(site, out);
        } else {
            out.number(site.distance);
        }
        out.tab().ascii(strand(site)).ascii("\t.\t");
        Escapes.gffValue(pattern(site).name(), out.ascii("Name="));
        Escapes.gffValue(pattern(site).text(), out.ascii(";pattern="));
        matched(site, out.ascii(";matched="));
        out.ascii(";distance=").number(site.distance);
        if (query.hasEdits()) {
            Escapes.gffValue(searcher.cigar(site), out.ascii(";cigar="));
        }
        if (query.isScored()) {
            pValue(site, out.ascii(";pvalue="));
        }
        if (query.isTranslated()) {
            out.ascii(";frame=").number(site.frame());
        }
        if (withFileName) {
            Escapes.gffValue(site.source, out.ascii(";file="));
        }
        out.endRow();
    }
}
