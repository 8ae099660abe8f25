package io.github.seqtrawl.bench.peers;

import io.github.seqtrawl.bench.peers.RealGenomes.Content;
import io.github.seqtrawl.bench.peers.RealGenomes.Entry;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.stream.IntStream;

/** Makes the benchmark's inputs from real genomes and a fixed seed. A file that is there already is kept. */
final class Workloads {
    private static final byte[] BASES = ascii("ACGT");
    private static final byte[] ADAPTER = ascii("AGATCGGAAGAGCACACGTCTGAACTCCAGTCA");
    private static final byte[] QUALITIES = ascii("FFFFFFFFFFFFFF:,");
    private static final int READ_LENGTH = 150;
    private static final int MASK_PERIOD = 1000;
    private static final int GAP_LENGTH = 50_000;

    private final Path folder;
    private final List<Entry> bacteria = RealGenomes.bacteria();
    private final byte[] text = RealGenomes.joined(bacteria);
    private SplittableRandom random = new SplittableRandom(0);

    Workloads(Path folder) throws IOException {
        this.folder = folder;
    }

    private static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.US_ASCII);
    }

    void make() throws IOException {
        make("bacteria.fa", RealGenomes.fasta(bacteria.stream()));
        make("bacteria-joined.fa", RealGenomes.fasta(List.of(new Entry("joined", text)).stream()));
        make("ecoli.fa", RealGenomes.fasta(RealGenomes.escherichia("MG1655-K12").stream()));
        make("dh1.fa", RealGenomes.fasta(RealGenomes.escherichia("DH1").stream()));
        make("exact-10k.fa", numbered("p", 10_000, () -> draw(random.nextInt(20, 31))));
        make("primers-200.fa", numbered("primer", 200, () -> changed(draw(random.nextInt(20, 27)))));
        make("queries-1m.fa", numbered("q", 1_000_000, () -> draw(32)));
        make("large.fa", numbered("chr", 14, this::chromosome));
        make("reads.fq", this::writeReads);
        BarcodedReads barcoded = new BarcodedReads(text);
        make("indexes-96.fa", barcoded.shortBarcodes());
        make("indexed.fq", barcoded.shortReads(2_000_000, 0));
        make("staggered.fq", barcoded.shortReads(200_000, 7));
        make("barcodes-96.fa", barcoded.longBarcodes());
        make("barcoded.fq", barcoded::writeLongReads);
        for (int count : new int[] {1, 10, 100, 1000}) {
            make("20-mers-" + count + ".fa", numbered("p", count, () -> draw(20)));
        }
        make("gene.fa", numbered("gene", 1, () -> draw(1500)));
        RelatedGenomes related = new RelatedGenomes(RealGenomes.joined(RealGenomes.escherichia("MG1655-K12")));
        make("outbreak-500.fa", related.outbreak(500));
        make("outbreak-5000.fa", related.outbreak(5000));
        make("tiling.tsv", related.tilingPairs());
        make("satellite.fa", related.satellite());
    }

    private void make(String name, Content content) throws IOException {
        if (!Files.exists(folder.resolve(name))) {
            random = new SplittableRandom(name.hashCode());
            RealGenomes.save(folder.resolve(name), content);
        }
    }

    private static Content numbered(String prefix, int count, Supplier<byte[]> letters) {
        return RealGenomes.fasta(
                IntStream.rangeClosed(1, count).mapToObj(number -> new Entry(prefix + number, letters.get())));
    }

    /** Returns a stretch of the genomes that has only plain bases. */
    private byte[] draw(int length) {
        while (true) {
            int start = random.nextInt(text.length - length);
            if (IntStream.range(start, start + length)
                    .allMatch(index -> Arrays.binarySearch(BASES, text[index]) >= 0)) {
                return Arrays.copyOfRange(text, start, start + length);
            }
        }
    }

    /** Returns a copy with up to two bases drawn anew. */
    private byte[] changed(byte[] letters) {
        byte[] copy = letters.clone();
        for (int changes = random.nextInt(3); changes > 0; changes--) {
            copy[random.nextInt(copy.length)] = BASES[random.nextInt(BASES.length)];
        }
        return copy;
    }

    /** Returns all genomes as one, with a tenth of the bases drawn anew, half soft-masked, and some gaps. */
    private byte[] chromosome() {
        byte[] letters = text.clone();
        for (int block = 0; block + 10 <= letters.length; block += 10) {
            letters[block + random.nextInt(10)] = BASES[random.nextInt(BASES.length)];
        }
        for (int block = 0; block + MASK_PERIOD <= letters.length; block += MASK_PERIOD) {
            for (int index = block + random.nextInt(MASK_PERIOD); index >= block; index--) {
                letters[index] = (byte) Character.toLowerCase(letters[index]);
            }
        }
        for (int gap = 0; gap < 20; gap++) {
            int start = random.nextInt(letters.length - GAP_LENGTH);
            Arrays.fill(letters, start, start + GAP_LENGTH, (byte) 'N');
        }
        return letters;
    }

    /** Writes two million reads, one in twenty of which ends in an adapter. */
    private void writeReads(OutputStream out) throws IOException {
        byte[] qualities = new byte[READ_LENGTH];
        for (int number = 1; number <= 2_000_000; number++) {
            byte[] read = draw(READ_LENGTH);
            if (random.nextInt(20) == 0) {
                System.arraycopy(changed(ADAPTER), 0, read, READ_LENGTH - ADAPTER.length, ADAPTER.length);
            }
            for (int index = 0; index < READ_LENGTH; index++) {
                qualities[index] = QUALITIES[random.nextInt(QUALITIES.length)];
            }
            out.write(ascii("@read" + number + " 1:N:0\n"));
            out.write(read);
            out.write(ascii("\n+\n"));
            out.write(qualities);
            out.write('\n');
        }
    }
}
