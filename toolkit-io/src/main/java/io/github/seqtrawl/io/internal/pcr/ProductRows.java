package io.github.seqtrawl.io.internal.pcr;

import io.github.seqtrawl.internal.pcr.CompiledPcr;
import io.github.seqtrawl.internal.scan.Site;
import io.github.seqtrawl.io.ProductFormat;
import io.github.seqtrawl.io.internal.write.Escapes;
import io.github.seqtrawl.io.internal.write.RowBuffer;
import io.github.seqtrawl.io.internal.write.RowFormat;

/** Writes PCR products in any of their formats. */
public record ProductRows(ProductFormat format, CompiledPcr pcr, boolean withFileName) implements RowFormat {
    @Override
    public void header(RowBuffer out) {
        if (format == ProductFormat.TSV) {
            out.ascii("seqID\tpairName\tstrand\tstart\tend\tlength")
                    .ascii("\tforwardPrimer\tforwardMismatches\treversePrimer\treverseMismatches")
                    .ascii(withFileName ? "\tfile" : "")
                    .endRow();
        } else if (format == ProductFormat.GFF3) {
            out.ascii("##gff-version 3").endRow();
        }
    }

    @Override
    public void row(Site site, RowBuffer out) {
        switch (format) {
            case TSV -> tsv(site, out);
            case BED -> bed(site, out);
            case GFF3 -> gff3(site, out);
            case JSONL -> json(site, out);
            case FASTA -> fasta(site, 0, 0, out);
            case TRIMMED_FASTA ->
                fasta(site, pcr.forward(site).length(), pcr.reverse(site).length(), out);
        }
        out.endRow();
    }

    private void tsv(Site site, RowBuffer out) {
        out.bytes(site.id, site.idFrom, site.idTo).tab();
        out.cell(pcr.pairName(site)).tab().ascii(strand(site)).tab();
        out.number(site.start + 1).tab().number(site.end()).tab();
        out.number(site.length).tab();
        out.cell(pcr.forward(site).name()).tab();
        out.number(pcr.forwardMismatches(site)).tab();
        out.cell(pcr.reverse(site).name()).tab();
        out.number(pcr.reverseMismatches(site));
        fileColumn(site, out);
    }

    private void bed(Site site, RowBuffer out) {
        out.bytes(site.id, site.idFrom, site.idTo).tab();
        out.number(site.start).tab().number(site.end()).tab();
        out.cell(pcr.pairName(site)).tab().number(site.distance).tab().ascii(strand(site));
        fileColumn(site, out);
    }

    private void fileColumn(Site site, RowBuffer out) {
        if (withFileName) {
            out.tab().cell(site.source);
        }
    }

    private void gff3(Site site, RowBuffer out) {
        Escapes.gffSequenceId(site.sequenceId(), out).ascii("\tseqtrawl\tPCR_product\t");
        out.number(site.start + 1).tab().number(site.end()).tab();
        out.number(site.distance).tab().ascii(strand(site)).ascii("\t.\t");
        Escapes.gffValue(pcr.pairName(site), out.ascii("Name="));
        Escapes.gffValue(pcr.forward(site).name(), out.ascii(";forwardPrimer="));
        out.ascii(";forwardMismatches=").number(pcr.forwardMismatches(site));
        Escapes.gffValue(pcr.reverse(site).name(), out.ascii(";reversePrimer="));
        out.ascii(";reverseMismatches=").number(pcr.reverseMismatches(site));
        if (withFileName) {
            Escapes.gffValue(site.source, out.ascii(";file="));
        }
    }

    private void json(Site site, RowBuffer out) {
        Escapes.json(site.sequenceId(), out.ascii("{\"seqID\":"));
        Escapes.json(pcr.pairName(site), out.ascii(",\"pairName\":"));
        out.ascii(",\"strand\":\"").ascii(strand(site));
        out.ascii("\",\"start\":").number(site.start + 1).ascii(",\"end\":").number(site.end());
        out.ascii(",\"length\":").number(site.length);
        Escapes.json(pcr.forward(site).name(), out.ascii(",\"forwardPrimer\":"));
        out.ascii(",\"forwardMismatches\":").number(pcr.forwardMismatches(site));
        Escapes.json(pcr.reverse(site).name(), out.ascii(",\"reversePrimer\":"));
        out.ascii(",\"reverseMismatches\":").number(pcr.reverseMismatches(site));
        if (withFileName) {
            Escapes.json(site.source, out.ascii(",\"file\":"));
        }
        out.ascii('}');
    }

    /** Writes a product without this many letters at its start and end. The id spans the letters that are written. */
    private void fasta(Site site, int head, int tail, RowBuffer out) {
        out.ascii('>').bytes(site.id, site.idFrom, site.idTo).ascii(':');
        out.number(site.start + (site.minus ? tail : head) + 1).ascii('-');
        out.number(site.end() - (site.minus ? head : tail));
        out.ascii('(').ascii(strand(site)).ascii(") ").cell(pcr.pairName(site));
        if (withFileName) {
            out.ascii(' ').cell(site.source);
        }
        out.endRow();
        byte[] letters = new byte[site.length];
        site.copyLetters(letters, 0);
        out.bytes(letters, head, site.length - tail);
    }

    private char strand(Site site) {
        return pcr.strand(site).symbol();
    }
}
