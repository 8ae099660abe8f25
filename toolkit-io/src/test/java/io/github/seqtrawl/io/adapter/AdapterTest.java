package io.github.seqtrawl.io.adapter;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;

import htsjdk.samtools.SAMRecord;
import htsjdk.samtools.fastq.FastqRecord;
import htsjdk.samtools.reference.ReferenceSequence;
import htsjdk.samtools.util.Interval;
import io.github.seqtrawl.Hit;
import io.github.seqtrawl.Searcher;
import java.util.List;
import org.biojava.nbio.core.exceptions.CompoundNotFoundException;
import org.biojava.nbio.core.sequence.AccessionID;
import org.biojava.nbio.core.sequence.RNASequence;
import org.junit.jupiter.api.Test;

class AdapterTest {
    private final Searcher searcher = Searcher.dna().pattern("p", "GATTACA").build();
    private final List<Hit> expected = searcher.find("s", "CCTGTAATC");

    @Test
    void searchesBioJavaSequences() throws CompoundNotFoundException {
        RNASequence rna = new RNASequence("CCUGUAAUC");
        assertThat(BioJavaAdapter.find(searcher, rna)).map(Hit::start).containsExactly(2L);
        rna.setAccession(new AccessionID("s about it"));
        assertThat(BioJavaAdapter.find(searcher, rna)).map(Hit::sequenceId).containsExactly("s");
    }

    @Test
    void searchesHtsjdkRecords() {
        ReferenceSequence reference = new ReferenceSequence("s", 0, "CCTGTAATC".getBytes(US_ASCII));
        assertThat(HtsjdkAdapter.find(searcher, reference)).hasSize(1).isEqualTo(expected);
        assertThat(HtsjdkAdapter.find(searcher, new FastqRecord("s 1:N", "CCTGTAATC", "", "IIIIIIIII")))
                .isEqualTo(expected);
        SAMRecord aligned = new SAMRecord(null);
        aligned.setReadName("s");
        aligned.setReadString("GATTACAGG");
        aligned.setReadNegativeStrandFlag(true);
        assertThat(HtsjdkAdapter.find(searcher, aligned)).isEqualTo(expected);
    }

    @Test
    void givesHitsHtsjdksCoordinates() {
        Interval place = HtsjdkAdapter.toLocatable(expected.get(0));
        assertThat(List.<Object>of(
                        place.getContig(), place.getStart(), place.getEnd(), place.isNegativeStrand(), place.getName()))
                .containsExactly("s", 3, 9, true, "p");
    }
}
