package io.github.seqtrawl.bench;

import io.github.seqtrawl.Hit;
import io.github.seqtrawl.Searcher;
import io.github.seqtrawl.sequence.Sequences;
import java.util.List;
import java.util.Random;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/** Times one call of the library on a read of 150 bases, beside two calls of {@link String#contains}. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Fork(1)
@Warmup(iterations = 3, time = 1)
@Measurement(iterations = 5, time = 1)
public class CallBenchmark {
    private static final int READS = 1 << 13;
    private static final String ADAPTER = "AGATCGGAAGAGCACACGTC";
    private static final String OTHER_STRAND = Sequences.reverseComplement(ADAPTER);

    private final Random random = new Random(1);
    private final String[] reads =
            Stream.generate(this::randomRead).limit(READS).toArray(String[]::new);
    private final Searcher exact = Searcher.dna().pattern(ADAPTER).build();
    private final Searcher tolerant =
            Searcher.dna().pattern(ADAPTER).mismatches(1).build();
    private int calls;

    /** JMH makes the instances. */
    public CallBenchmark() {}

    private String randomRead() {
        return random.ints(150, 0, 4)
                .mapToObj(base -> "ACGT".substring(base, base + 1))
                .collect(Collectors.joining());
    }

    private String nextRead() {
        return reads[calls++ & (READS - 1)];
    }

    @Benchmark
    public List<Hit> exact() {
        return exact.find(nextRead());
    }

    @Benchmark
    public List<Hit> oneMismatch() {
        return tolerant.find(nextRead());
    }

    @Benchmark
    public boolean stringContains() {
        String read = nextRead();
        return read.contains(ADAPTER) || read.contains(OTHER_STRAND);
    }
}
