package io.github.seqtrawl.bench.peers;

import io.github.seqtrawl.bench.peers.RealGenomes.Content;
import io.github.seqtrawl.bench.peers.RealGenomes.Entry;
import io.github.seqtrawl.internal.alphabet.Letters;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Makes inputs that are nearly all repeats, from fixed seeds: an outbreak's genomes with their primers, and a satellite. */
final class RelatedGenomes {
    private static final byte[] BASES = "ACGT".getBytes(StandardCharsets.US_ASCII);
    private static final int GENOME_LENGTH = 30_000;
    private static final int LINEAGES = 20;
    private static final int GAP_LENGTH = 250;
    private static final int PAIRS = 98;
    private static final int PAIR_STEP = 300;
    private static final int PRODUCT_LENGTH = 400;
    private static final int PRIMER_LENGTH = 24;
    private static final int MONOMER_LENGTH = 171;
    private static final int MONOMERS_PER_UNIT = 12;
    private static final int SATELLITE_LENGTH = 1_000_000;

    private final byte[] ancestor;

    /** Takes real bases, of which the first are the common ancestor. */
    RelatedGenomes(byte[] bases) {
        ancestor = Arrays.copyOf(bases, GENOME_LENGTH);
    }

    /** Returns genomes in a few lineages, each with changes of its own and up to two runs of N. */
    Content outbreak(int genomes) {
        SplittableRandom random = new SplittableRandom(3);
        List<byte[]> lineages = Stream.generate(() -> changed(ancestor, 40, random))
                .limit(LINEAGES)
                .toList();
        return RealGenomes.fasta(IntStream.rangeClosed(1, genomes).mapToObj(number -> {
            byte[] genome = changed(lineages.get(random.nextInt(LINEAGES)), 8, random);
            for (int gaps = random.nextInt(3); gaps > 0; gaps--) {
                int start = random.nextInt(GENOME_LENGTH - GAP_LENGTH);
                Arrays.fill(genome, start, start + GAP_LENGTH, (byte) 'N');
            }
            return new Entry("isolate" + number, genome);
        }));
    }

    /** Returns a sheet of primer pairs that tile the ancestor. */
    Content tilingPairs() {
        StringBuilder sheet = new StringBuilder("name\tforward\treverse\n");
        for (int pair = 0; pair < PAIRS; pair++) {
            int start = pair * PAIR_STEP;
            byte[] forward = primerAt(start);
            byte[] reverse = Letters.reverseComplement(primerAt(start + PRODUCT_LENGTH - PRIMER_LENGTH));
            sheet.append("pair%d\t%s\t%s\n".formatted(pair + 1, text(forward), text(reverse)));
        }
        return out -> out.write(sheet.toString().getBytes(StandardCharsets.US_ASCII));
    }

    private byte[] primerAt(int start) {
        return Arrays.copyOfRange(ancestor, start, start + PRIMER_LENGTH);
    }

    private static String text(byte[] letters) {
        return new String(letters, StandardCharsets.US_ASCII);
    }

    /** Returns a higher-order repeat: monomers that differ much make a unit, whose copies differ little. */
    Content satellite() {
        SplittableRandom random = new SplittableRandom(4);
        List<byte[]> unit = Stream.generate(
                        () -> changed(Arrays.copyOf(ancestor, MONOMER_LENGTH), MONOMER_LENGTH / 5, random))
                .limit(MONOMERS_PER_UNIT)
                .toList();
        byte[] array = new byte[SATELLITE_LENGTH];
        for (int index = 0; index < array.length; index++) {
            array[index] = unit.get(index / MONOMER_LENGTH % MONOMERS_PER_UNIT)[index % MONOMER_LENGTH];
        }
        return RealGenomes.fasta(Stream.of(new Entry("satellite", changed(array, array.length / 100, random))));
    }

    private static byte[] changed(byte[] letters, int draws, SplittableRandom random) {
        byte[] copy = letters.clone();
        for (int draw = 0; draw < draws; draw++) {
            copy[random.nextInt(copy.length)] = BASES[random.nextInt(BASES.length)];
        }
        return copy;
    }
}
