package io.github.seqtrawl.spark.internal.submit;

import java.util.List;
import java.util.Random;

/** Made-up genomes in which two assays fare in every way. */
final class Isolates {
    static final String FORWARD = "TGGCCCCGTGGTATGGCAAA";
    static final String REVERSE = "ACCCGCCACATCCACCGACT";
    static final String PAIR = "-F " + FORWARD + " -R " + REVERSE;
    static final String PROBE = "ACCGGGATAACACGCTCACC";
    static final String PRODUCT = FORWARD + "TTGACA" + PROBE + "CATTAG" + "AGTCGGTGGATGTGGCGGGT";
    /** The degenerate letter gives one site several melting temperatures. */
    static final String SHEET = "name,forward,reverse,probe\nplain," + FORWARD + "," + REVERSE + "," + PROBE
            + "\ndegenerate,TGGCCCCGTNGTATGGCAAA," + REVERSE + ",\n";

    private Isolates() {}

    /** Some ids repeat, and some records are empty. */
    static String fasta(long seed, int records) {
        Random random = new Random(seed);
        StringBuilder fasta = new StringBuilder();
        for (int record = 0; record < records; record++) {
            fasta.append(random.nextInt(4) == 0 ? ">same\n" : ">g" + seed + "." + record + " isolate\n");
            for (int stretches = random.nextInt(4); stretches > 0; stretches--) {
                StringBuilder product = new StringBuilder(PRODUCT);
                for (int changes = random.nextInt(5); changes > 0; changes--) {
                    int place = random.nextInt(3) == 0 ? 9 : random.nextInt(60);
                    product.replace(
                            place,
                            place + 1,
                            List.of("A", "C", "G", "T", "", "NNNNN").get(random.nextInt(6)));
                }
                random.ints(random.nextInt(900), 0, 4).forEach(letter -> fasta.append("ACGT".charAt(letter)));
                fasta.append('\n').append(product).append('\n');
            }
        }
        return fasta.toString();
    }

    /** Returns a GenBank file that brings two notes: one entry is circular, and one has no sequence. */
    static String noteworthy(String id) {
        return "LOCUS       " + id + " " + PRODUCT.length() + " bp DNA circular\nORIGIN\n        1 " + PRODUCT
                + "\n//\nLOCUS       bare 10 bp DNA linear\n//\n";
    }

    /** Returns a SAM file whose one read is the first letters of the reference's record "ref". */
    static String samOfReference() {
        return "@SQ\tSN:ref\tLN:" + PRODUCT.length() + "\nread\t0\tref\t1\t60\t20M\t*\t0\t0\t" + "=".repeat(20)
                + "\t*\n";
    }
}
