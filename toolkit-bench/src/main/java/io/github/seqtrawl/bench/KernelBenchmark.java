package io.github.seqtrawl.bench;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.internal.alphabet.MatchRule;
import io.github.seqtrawl.internal.match.Matcher;
import io.github.seqtrawl.internal.match.PatternSet;
import io.github.seqtrawl.internal.match.StrandPattern;
import io.github.seqtrawl.internal.match.planner.MatcherPlanner;
import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.io.internal.fastx.ChunkReader;
import io.github.seqtrawl.io.internal.fastx.FastaReader;
import io.github.seqtrawl.io.internal.fastx.FastqReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.Blackhole;

/** The readers and the main path's engines once they are warm, in nanoseconds for each letter of random DNA. */
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@OperationsPerInvocation(KernelBenchmark.LETTERS)
@Fork(1)
@Warmup(iterations = 2, time = 400, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 3, time = 200, timeUnit = TimeUnit.MILLISECONDS)
public class KernelBenchmark {
    static final int LETTERS = 1_200_000;
    private static final int CHUNK_BYTES = 1 << 19;

    private static byte[] bases(Random random, int length) {
        byte[] bases = new byte[length];
        for (int index = 0; index < length; index++) {
            bases[index] = (byte) "ACGT".charAt(random.nextInt(4));
        }
        return bases;
    }

    /** A matcher and its text. */
    @State(Scope.Thread)
    public static class Search {
        /** The engine, the number of patterns, their length and the mismatches allowed. */
        @Param({
            "bit-planes:2:20:0",
            "bit-planes:2:20:2",
            "bit-planes:20:20:0",
            "seed-filter:20:20:0",
            "bit-planes:20:20:2",
            "seed-filter:20:20:2",
            "seed-filter:200:20:4",
            "aho-corasick:200:8:0",
            "seed-filter:200:8:0",
            "aho-corasick:20000:25:0",
            "seed-filter:20000:25:0"
        })
        public String query = "";

        final byte[] text = bases(new Random(1), LETTERS);
        Matcher.Worker worker = (text, length, startFrom, startTo, sink) -> {};

        @Setup
        public void compile() {
            String[] parts = query.split(":", -1);
            Random random = new Random(2);
            PatternSet patterns = new PatternSet(
                    IntStream.range(0, Integer.parseInt(parts[1]))
                            .mapToObj(tag -> new StrandPattern(tag, bases(random, Integer.parseInt(parts[2])), 0, 0))
                            .toList(),
                    MatchRule.of(Alphabet.DNA, Ambiguity.STRICT),
                    Integer.parseInt(parts[3]));
            worker = MatcherPlanner.plan(patterns, parts[0]).newWorker();
        }
    }

    /** The same letters as FASTA in lines of 60 and as reads of 150. */
    @State(Scope.Thread)
    public static class Files {
        final String letters = new String(bases(new Random(1), LETTERS), StandardCharsets.US_ASCII);
        final byte[] fasta = (">s\n" + letters.replaceAll(".{60}", "$0\n")).getBytes(StandardCharsets.US_ASCII);
        final byte[] fastq =
                letters.replaceAll(".{150}", "@read 1:N:0\n$0\n+\n$0\n").getBytes(StandardCharsets.US_ASCII);
        final Chunk chunk = new Chunk();
    }

    @Benchmark
    public void match(Search search, Blackhole starts) {
        for (int from = 0; from < LETTERS; from += CHUNK_BYTES) {
            int to = Math.min(LETTERS, from + CHUNK_BYTES);
            search.worker.find(search.text, LETTERS, from, to, (tag, start, end, distance) -> starts.consume(start));
        }
    }

    @Benchmark
    public long readFasta(Files files) throws IOException {
        return letters(new FastaReader("fasta", new ByteArrayInputStream(files.fasta)), files.chunk);
    }

    @Benchmark
    public long readFastq(Files files) throws IOException {
        return letters(new FastqReader("fastq", new ByteArrayInputStream(files.fastq)), files.chunk);
    }

    private static long letters(ChunkReader reader, Chunk chunk) throws IOException {
        long letters = 0;
        while (reader.readWhole(chunk, CHUNK_BYTES)) {
            letters += chunk.textLength();
        }
        return letters;
    }
}
