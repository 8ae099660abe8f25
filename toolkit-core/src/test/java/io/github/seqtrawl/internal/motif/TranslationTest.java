package io.github.seqtrawl.internal.motif;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.GeneticCode;
import io.github.seqtrawl.Hit;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.internal.motif.Trial.Found;
import io.github.seqtrawl.internal.motif.Trial.Frame;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TranslationTest {
    @Test
    void peptidesAgreeWithTranslatingEachFrameWhole() {
        Random random = new Random(1);
        long hits = 0;
        for (int round = 0; round < 60; round++) {
            int mismatches = random.nextInt(2);
            int turns = 1 + random.nextInt(2);
            List<String> peptides = new ArrayList<>();
            Searcher.Builder builder = Searcher.dna().translate().mismatches(mismatches);
            for (int count = 1 + random.nextInt(6); count > 0; count--) {
                peptides.add(Trial.text(random, "KFNILYX", mismatches + 1 + random.nextInt(3)));
                builder.pattern(peptides.get(peptides.size() - 1));
            }
            Searcher searcher = (turns > 1 ? builder.circular() : builder).build();
            List<String> records = Trial.records(random, "AAAAAATTTTTTCGatNRY-", 200);
            List<List<Found>> expected = Trial.expect(records, record -> {
                List<Found> found = new ArrayList<>();
                for (Frame frame : Trial.frames(record, turns, true)) {
                    for (int index = 0; index < peptides.size(); index++) {
                        findByHand(peptides.get(index), index, mismatches, frame, found);
                    }
                }
                return found;
            });
            for (int chunkSize : Trial.CHUNK_SIZES) {
                assertThat(Trial.search(searcher, records, chunkSize))
                        .as("%s in %s, chunks of %d", peptides, records, chunkSize)
                        .isEqualTo(expected);
            }
            hits += Trial.count(expected);
        }
        assertThat(hits).isGreaterThan(1000);
    }

    private static void findByHand(String peptide, int index, int mismatches, Frame frame, List<Found> found) {
        for (int start = 0; start + peptide.length() <= frame.letters().length(); start++) {
            int distance = 0;
            for (int offset = 0; offset < peptide.length(); offset++) {
                char residue = frame.letters().charAt(start + offset);
                boolean matches =
                        peptide.charAt(offset) == 'X' ? Character.isLetter(residue) : peptide.charAt(offset) == residue;
                distance += matches ? 0 : 1;
            }
            boolean isInFirstTurn = frame.offset() + 3 * start < frame.recordLength();
            if (distance <= mismatches && isInFirstTurn && 3 * peptide.length() <= frame.recordLength()) {
                found.add(frame.found(start, start + peptide.length(), index, distance));
            }
        }
    }

    @Test
    void aHitCarriesItsFrameAndPeptide() {
        List<Hit> hits = Searcher.dna().translate().pattern("MKWF").build().find("GGAAACCATTTCATG");
        assertThat(hits).singleElement().satisfies(hit -> {
            assertThat(List.of(hit.start(), hit.end())).containsExactly(2L, 14L);
            assertThat(hit.frame()).hasValue(-3);
            assertThat(hit.matched()).isEqualTo("MKWF");
        });
    }

    @Test
    void anAmbiguousCodonIsWhatAllItsReadingsGive() {
        List<Hit> hits = Searcher.dna().translate().pattern("MXXXXX").build().find("AUGGCNRAYSARMTTTAN");
        assertThat(hits).extracting(Hit::matched).containsExactly("MABZJX");
    }

    @Test
    void anotherCodeReadsOtherResidues() {
        String standard = GeneticCode.standard().residues();
        GeneticCode opalIsTryptophan = GeneticCode.of(standard.replace("CC*W", "CCWW"));
        assertThat(Searcher.dna().translate().pattern("MW").build().find("ATGTGA"))
                .isEmpty();
        assertThat(Searcher.dna()
                        .translate(opalIsTryptophan)
                        .pattern("MW")
                        .build()
                        .find("ATGTGA"))
                .hasSize(1);
        assertThatThrownBy(() -> GeneticCode.of(standard.substring(1))).hasMessageContaining("64");
    }
}
