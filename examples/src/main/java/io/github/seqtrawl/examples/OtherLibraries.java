package io.github.seqtrawl.examples;

import htsjdk.samtools.reference.FastaSequenceFile;
import htsjdk.samtools.reference.ReferenceSequence;
import htsjdk.samtools.util.Interval;
import htsjdk.samtools.util.OverlapDetector;
import io.github.seqtrawl.Hit;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.Strands;
import io.github.seqtrawl.io.adapter.BioJavaAdapter;
import io.github.seqtrawl.io.adapter.HtsjdkAdapter;
import java.io.IOException;
import java.io.PrintStream;
import java.nio.file.Path;
import java.util.List;
import org.biojava.nbio.core.sequence.DNASequence;
import org.biojava.nbio.core.sequence.io.FastaReaderHelper;

/** Searches sequences that htsjdk and BioJava have read, and hands the hits back: {@code OtherLibraries FASTA}. */
public final class OtherLibraries {
    private static final Searcher ECO_RI =
            Searcher.dna().pattern("EcoRI", "GAATTC").strands(Strands.PLUS).build();

    private OtherLibraries() {}

    public static void main(String[] args) throws IOException {
        withHtsjdk(Path.of(args[0]), System.out);
        withBioJava(Path.of(args[0]), System.out);
    }

    /** Prints the sites in the first half of the first record, as htsjdk's interval tools find them. */
    static void withHtsjdk(Path fasta, PrintStream out) {
        try (FastaSequenceFile file = new FastaSequenceFile(fasta, true)) {
            ReferenceSequence genome = file.nextSequence();
            List<Interval> sites = HtsjdkAdapter.find(ECO_RI, genome).stream()
                    .map(HtsjdkAdapter::toLocatable)
                    .toList();
            Interval firstHalf = new Interval(genome.getName(), 1, genome.length() / 2);
            for (Interval site : OverlapDetector.create(sites).getOverlaps(firstHalf)) {
                out.println(site.getName() + " " + site.getStart() + "-" + site.getEnd());
            }
        }
    }

    /** Prints the three bases before each site, as BioJava cuts them out. */
    static void withBioJava(Path fasta, PrintStream out) throws IOException {
        for (DNASequence genome :
                FastaReaderHelper.readFastaDNASequence(fasta.toFile()).values()) {
            for (Hit hit : BioJavaAdapter.find(ECO_RI, genome)) {
                // BioJava counts from 1, so a hit's 0-based start is the position of the base before it.
                int before = Math.toIntExact(hit.start());
                if (before >= 3) {
                    out.println(genome.getSubSequence(before - 2, before).getSequenceAsString() + " " + hit.matched());
                }
            }
        }
    }
}
