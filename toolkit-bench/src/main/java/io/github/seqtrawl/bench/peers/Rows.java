package io.github.seqtrawl.bench.peers;

import io.github.seqtrawl.bench.peers.Row.Peer;
import java.util.List;

/** The workloads. {@code $THREADS} is the number of cores and {@code $PEERS} the folder of the peers' sources. */
final class Rows {
    private static final String PRIMER = "GTGCCAGCAGCCGCGGTAA";
    private static final String FORWARD = "GTGYCAGCMGCCGCGGTAA";
    private static final String REVERSE = "GGACTACNVGGGTWTCTAAT";
    private static final String ADAPTER = "AGATCGGAAGAGCACACGTC";
    private static final String PROMOTER = "TTGACA.{15,19}TATAAT";
    private static final String MATRICES = "find --bed --matrix matrices-100.jaspar ecoli.fa";
    private static final String RIPGREP_READS =
            "rg -B1 -A2 --no-context-separator -e " + ADAPTER + " -e GACGTGTGCTCTTCCGATCT";
    private static final String READS = "paste - - - -";
    private static final String SITES = "tail -n +2 | cut -f1,2,4,5,6";
    private static final String COUNT = "tail -n +2 | wc -l";

    static final List<Row> ALL = List.of(
            new Row(
                    "1",
                    "one exact 19-mer, 1.06 Gbp",
                    "find -p " + PRIMER + " large.fa",
                    locate("-i -p " + PRIMER + " large.fa")
                            .agreeing("tail -n +2 | cut -f1,4-6", "tail -n +2 | cut -f1,4-6"),
                    new Peer("rg -ic", "ripgrep", "rg -ic " + PRIMER + " large.fa"),
                    new Peer("wc -l", "coreutils", "wc -l large.fa")),
            new Row(
                    "2",
                    "degenerate primer, 2 mismatches, 1.06 Gbp",
                    "find -m2 -p " + FORWARD + " large.fa",
                    new Peer(
                                    "fuzznuc",
                                    "emboss",
                                    "fuzznuc -auto -stdout -rformat excel -complement -pmismatch 2 -pattern " + FORWARD
                                            + " large.fa")
                            .agreeing(
                                    "awk 'NR > 1 {print $1, $4, $5, $6}'",
                                    "awk '$2 ~ /^[0-9]+$/ {print $1, $5, $2, $3}'")),
            new Row(
                            "2b",
                            "the same, gzipped",
                            "find -m2 -p " + FORWARD + " large.fa.gz",
                            new Peer("igzip -t", "isal", "igzip -t large.fa.gz"))
                    .after(gzipped("-1", "large.fa")),
            new Row(
                    "3",
                    "10,000 exact patterns, 75 Mbp",
                    "find -f exact-10k.fa bacteria.fa",
                    locate("-F -f exact-10k.fa bacteria.fa").agreeing(SITES, SITES),
                    new Peer("Hyperscan", "libhyperscan-dev", "./hyperscan-count exact-10k.fa bacteria.fa")
                            .after("cc -O2 -o hyperscan-count \"$PEERS/hyperscan-count.c\" -lhs")
                            .agreeing(COUNT, "cat")),
            new Row(
                    "4",
                    "200 primers, 2 mismatches, 75 Mbp",
                    "find -m2 -f primers-200.fa bacteria.fa",
                    locate("-m 2 -f primers-200.fa bacteria.fa").agreeing(SITES, SITES)),
            new Row(
                    "5a",
                    "filter 2 million reads",
                    "grep -p " + ADAPTER + " reads.fq",
                    grep("reads.fq"),
                    new Peer("rg", "ripgrep", RIPGREP_READS + " reads.fq").agreeing(READS, READS)),
            new Row(
                            "5b",
                            "the same, gzipped",
                            "grep -p " + ADAPTER + " reads.fq.gz",
                            grep("reads.fq.gz"),
                            new Peer("igzip, then rg", "isal", "igzip -dc reads.fq.gz | " + RIPGREP_READS)
                                    .agreeing(READS, READS))
                    .after(gzipped("-6", "reads.fq")),
            edits("6a", "75 Mbp", "bacteria.fa", "bacteria-joined.fa"),
            edits("6b", "1.06 Gbp", "large.fa", "large-joined.fa")
                    .after(
                            "test -f large-joined.fa || { echo '>joined'; grep -v '>' large.fa | tr a-z A-Z; } >large-joined.fa"),
            new Row(
                    "7",
                    "PCR, 2 mismatches, 1.06 Gbp",
                    "pcr -m2 -F " + FORWARD + " -R " + REVERSE + " large.fa",
                    new Peer(
                                    "ipcress",
                                    "exonerate",
                                    "ipcress --seed 0 --mismatch 2 --pretty false pair.ipcress large.fa")
                            .after("echo pair " + FORWARD + " " + REVERSE + " 1 5000 >pair.ipcress")
                            .agreeing(
                                    "awk 'NR > 1 {print $1, $4 - 1, $6}'",
                                    "awk '$11 ~ /forward|revcomp/ {sub(/:filter.*/, \"\", $2); print $2, $6, $4}'")),
            new Row(
                    "8",
                    "build an index, 75 Mbp",
                    "index build -o bacteria.idx bacteria.fa",
                    divsufsort("bacteria.fa")),
            new Row(
                    "8b",
                    "the same, 500 genomes of an outbreak",
                    "index build -o outbreak.idx outbreak-500.fa",
                    divsufsort("outbreak-500.fa")),
            new Row(
                            "9",
                            "a million 32-mers in an index",
                            "find --index bacteria.idx -f queries-1m.fa",
                            new Peer("vmatch", "vmatch", "vmatch -complete -d -p -q queries-1m.fa vtree")
                                    .after("test -f vtree.prj || " + mkvtree())
                                    .agreeing(COUNT, "grep -vc '^#'"),
                            new Peer(
                                            "bowtie",
                                            "bowtie",
                                            "bowtie --quiet -p $THREADS -a -v 0 -f -x bowtie queries-1m.fa")
                                    .after("test -f bowtie.rev.2.ebwt || " + bowtieBuild())
                                    .agreeing(
                                            "awk 'NR > 1 {print $1, $2, $4, $5 - 1}'",
                                            "awk '{print $3, $1, $2, $4}' FS='\\t' | awk '{print $1, $(NF-2), $(NF-1), $NF}'"))
                    .after("\"$SEQTRAWL\" index build -o bacteria.idx bacteria.fa"),
            new Row(
                    "10",
                    "maximal matches of two E. coli",
                    "mems --min-length 50 ecoli.fa dh1.fa",
                    mummer("-maxmatch -n -b -l 50 ecoli.fa dh1.fa"),
                    new Peer("e-mem", "e-mem", "e-mem -t $THREADS -n -b -l 50 ecoli.fa dh1.fa")
                            .agreeing("awk 'NR > 1 {print $2, $8}'", "awk 'NF && !/^>/ {print $1, $3}'")),
            new Row(
                    "10b",
                    "unique matches of a 1 Mbp satellite with itself",
                    "mems --unique satellite.fa satellite.fa",
                    mummer("-mum -n -b -l 20 satellite.fa satellite.fa")),
            new Row(
                    "11",
                    "EcoRI sites of E. coli",
                    "find -p GAATTC ecoli.fa",
                    new Peer("empty Java program", "coreutils", "java -cp . Empty")
                            .after(
                                    "echo 'class Empty { public static void main(String[] a) {} }' >Empty.java && javac Empty.java"),
                    locate("-p GAATTC ecoli.fa").agreeing(SITES, SITES)),
            split(
                    "12a",
                    "split 2 million reads by 96 barcodes, 1 mismatch",
                    "-P -m1 --within 1:12 -f indexes-96.fa indexed.fq",
                    "-e 1 --no-indels -g ^file:indexes-96.fa indexed.fq",
                    "true"),
            split(
                    "12b",
                    "the same after a spacer, 200,000 reads",
                    "-P -m1 --within 1:19 -f indexes-96.fa staggered.fq",
                    "-e 1 --no-indels -O 12 -g file:indexes-96.fa staggered.fq",
                    "\"$SEQTRAWL\" find --bed -P -m1 -f indexes-96.fa staggered.fq | awk '$3 > 19 || seen[$1]++'"),
            split(
                    "12c",
                    "split 2,000 long reads by 96 barcodes, 3 edits",
                    "-e3 --within 1:100 -f barcodes-96.fa barcoded.fq",
                    "-e 3 -O 24 --revcomp -g file:barcodes-96.fa barcoded.fq",
                    "\"$SEQTRAWL\" find --bed -e3 -f barcodes-96.fa barcoded.fq | awk '($1 in name) && name[$1] != $4; {name[$1] = $4}'"),
            new Row(
                    "13a",
                    "1,000 20-mers, 2 edits, 75 Mbp",
                    "find -e2 -f 20-mers-1000.fa bacteria.fa",
                    razers(90, "20-mers-1000.fa", "sed '/^>/!s/[^ACGT]/N/g' bacteria.fa")),
            new Row(
                    "13b",
                    "96 barcodes, 4 edits, all of 2,000 long reads",
                    "find -e4 -f barcodes-96.fa barcoded.fq",
                    razers(83, "barcodes-96.fa", "sed -n '1~4{s/@/>/; p}; 2~4{s/[^ACGT]/N/g; p}' barcoded.fq")),
            indexed("14a", "one 20-mer, 2 edits", "-e2 -f 20-mers-1.fa"),
            indexed("14b", "100 20-mers, 2 edits", "-e2 -f 20-mers-100.fa"),
            indexed("14c", "1,000 20-mers, 2 edits", "-e2 -f 20-mers-1000.fa"),
            indexed("14d", "10 guides, 4 mismatches", "-m4 --pam NGG -f 20-mers-10.fa"),
            indexed("14e", "a gene of 1.5 kb, 100 edits", "-e100 -f gene.fa"),
            new Row(
                            "15",
                            "100 matrices, E. coli",
                            MATRICES,
                            new Peer(
                                            "our plain scoring",
                                            "coreutils",
                                            "\"$SEQTRAWL\" " + MATRICES + " --algorithm brute-force")
                                    .agreeing("cat", "cat"))
                    .after("\"$PEERS/../make-motifs\" ."),
            new Row(
                    "16",
                    "98 assays, 2 mismatches, 5,000 genomes",
                    "assay -m2 -f tiling.tsv outbreak-5000.fa",
                    new Peer(
                                    "ipcress",
                                    "exonerate",
                                    "ipcress --mismatch 2 --pretty false tiling.ipcress outbreak-5000.fa")
                            .after("awk 'NR > 1 {print $1, $2, $3, 1, 5000}' tiling.tsv >tiling.ipcress")
                            .agreeing(
                                    "awk '$3 == \"exact\" {print $1, $2, $7, $8}'",
                                    "awk '/^ipcress:/ && $7 + $10 == 0 {sub(/:.*/, \"\", $2); print $2, $3, $6 + 1, $6 + $4}'")),
            new Row(
                    "17",
                    "a promoter as a regular expression, 75 Mbp",
                    "find -P --regex --bed -p '" + PROMOTER + "' bacteria.fa",
                    locate("-P -i -r -G --bed -p '\"" + PROMOTER + "\"' bacteria.fa")
                            .agreeing("cut -f1-3", "cut -f1-3")));

    private Rows() {}

    private static String gzipped(String level, String file) {
        return "test -f " + file + ".gz || { pigz " + level + " -c " + file + " >part.gz && mv part.gz " + file
                + ".gz; }";
    }

    private static Peer locate(String arguments) {
        return new Peer("seqkit locate", "seqkit", "seqkit locate -j $THREADS " + arguments);
    }

    private static Peer grep(String reads) {
        return new Peer("seqkit grep", "seqkit", "seqkit grep -j $THREADS -s -p " + ADAPTER + " " + reads)
                .agreeing(READS, READS);
    }

    /**
     * Both trim, and write a file for each barcode. A read must go to the same one, unless it has a second hit by chance:
     * cutadapt searches the whole read and breaks ties.
     *
     * @param chanceHits prints those as BED
     */
    private static Row split(String label, String title, String ours, String cutadapt, String chanceHits) {
        String assignments = "awk 'FILENAME == \"chance.bed\" {skip[\"@\" $1]; next} FNR %% 4 == 1 && !($1 in skip)"
                + " {n = FILENAME; sub(/.*\\//, \"\", n); sub(/unknown/, \"unassigned\", n); print n, $1}'"
                + " chance.bed %d.out.d/*";
        return new Row(
                label,
                title,
                "split --trim -o $OUT " + ours,
                new Peer("cutadapt", "cutadapt", "cutadapt --quiet -j $THREADS -o \"$OUT/{name}.fq\" " + cutadapt)
                        .after(chanceHits + " >chance.bed")
                        .agreeing(assignments.formatted(0), assignments.formatted(1)));
    }

    /** Edlib reads one target record and one strand of each query, and reports only the best hits. */
    private static Row edits(String label, String size, String genomes, String joined) {
        String pattern = PRIMER + "TACG";
        return new Row(
                label,
                "a 23-mer, 3 edits, " + size,
                "find -e3 -p " + pattern + " " + genomes,
                new Peer("edlib-aligner", "edlib-aligner", "edlib-aligner -m HW -k 3 strands.fa " + joined)
                        .after("printf '>plus\\n%s\\n>minus\\n%s\\n' " + pattern
                                + " CGTATTACCGCGGCTGCTGGCAC >strands.fa"));
    }

    /**
     * RazerS 3 is told to miss nothing. It reads only FASTA of plain bases and N. As it has a rule of its own for overlaps, only
     * the records and strands in which each pattern is found are compared.
     */
    private static Peer razers(int identity, String patterns, String printingText) {
        return new Peer(
                        "razers3",
                        "seqan-apps",
                        "razers3 -tc $THREADS -rr 100 -m 1000000 -i " + identity + " -o $OUT/hits.razers plain.fa "
                                + patterns)
                .after(printingText + " >plain.fa")
                .agreeing(
                        "awk 'NR > 1 {print $1, $2, $4}' | sort -u",
                        "awk '{print $5, $1, $4 == \"F\" ? \"+\" : \"-\"}' 1.out.d/hits.razers | sort -u");
    }

    /** An index has to beat our own scan, and to print the same. */
    private static Row indexed(String label, String title, String query) {
        return new Row(
                        label,
                        title + ", an index of 1.06 Gbp",
                        "find --index large.idx " + query,
                        new Peer("our scan", "coreutils", "\"$SEQTRAWL\" find " + query + " large.fa")
                                .agreeing("cat", "cat"))
                .after(
                        "test -f large.idx || \"$SEQTRAWL\" index build -o large.idx large.fa; cat large.idx >/dev/null");
    }

    private static Peer mummer(String arguments) {
        return new Peer("mummer", "mummer", "mummer " + arguments)
                .agreeing("awk 'NR > 1 {print $2, $8}'", "awk '!/^>/ {print $1, $3}'");
    }

    private static Peer divsufsort(String genomes) {
        return new Peer("libdivsufsort", "libdivsufsort-dev", "./divsufsort-sort " + genomes)
                .after("cc -O2 -o divsufsort-sort \"$PEERS/divsufsort-sort.c\" -ldivsufsort");
    }

    private static String mkvtree() {
        return "mkvtree -db bacteria.fa -indexname vtree -dna -pl -tis -suf -bck -sti1 -lcp -ois";
    }

    private static String bowtieBuild() {
        return "bowtie-build --quiet --threads $THREADS bacteria.fa bowtie";
    }
}
