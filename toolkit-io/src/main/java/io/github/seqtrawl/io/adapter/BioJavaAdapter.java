package io.github.seqtrawl.io.adapter;

import io.github.seqtrawl.Hit;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.io.internal.text.Headers;
import java.util.List;
import org.biojava.nbio.core.sequence.AccessionID;
import org.biojava.nbio.core.sequence.template.Sequence;

/** Searches BioJava's sequences. Hits are 0-based with the end excluded, where BioJava counts from 1. */
public final class BioJavaAdapter {
    private BioJavaAdapter() {}

    /** Returns every hit in a DNA, RNA or protein sequence, under the first word of its accession if it has one. */
    public static List<Hit> find(Searcher searcher, Sequence<?> sequence) {
        AccessionID accession = sequence.getAccession();
        String id = accession == null ? "" : Headers.idOf(accession.getID());
        return searcher.find(id, sequence.getSequenceAsString());
    }
}
