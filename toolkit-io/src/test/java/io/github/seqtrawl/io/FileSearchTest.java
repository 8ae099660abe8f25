package io.github.seqtrawl.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.Hit;
import io.github.seqtrawl.Searcher;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.InterruptedIOException;
import java.io.SequenceInputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class FileSearchTest {
    private static final Searcher POLY_A = Searcher.dna().pattern("AAAA").build();

    private static List<SequenceInput> input(String text) {
        return List.of(SequenceInput.of("in", new ByteArrayInputStream(text.getBytes(UTF_8))));
    }

    /** A record of one letter repeated, then some more letters. */
    private static List<SequenceInput> run(char letter, long count, String tail) {
        InputStream letters = new InputStream() {
            private long left = count;

            @Override
            public int read() {
                return left-- > 0 ? letter : -1;
            }

            @Override
            public int read(byte[] target, int at, int most) {
                int given = (int) Math.min(most, left);
                Arrays.fill(target, at, at + Math.max(0, given), (byte) letter);
                left -= given;
                return given > 0 || most == 0 ? given : -1;
            }
        };
        InputStream record = new SequenceInputStream(
                new SequenceInputStream(new ByteArrayInputStream(">s\n".getBytes(UTF_8)), letters),
                new ByteArrayInputStream(tail.getBytes(UTF_8)));
        return List.of(SequenceInput.of("run", record));
    }

    @AfterEach
    void noThreadIsLeft() throws InterruptedException {
        for (Thread thread : Thread.getAllStackTraces().keySet()) {
            if (thread.getName().startsWith("seqtrawl-search")) {
                thread.join(2000);
                assertThat(thread.isAlive()).as(thread.getName()).isFalse();
            }
        }
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 7})
    void anyThreadCountGivesThePlainSearchOfEachRecord(int threads) throws IOException {
        Random random = new Random(threads);
        List<String> patterns = List.of("ACCA", "CAACCAC", "CC");
        for (boolean circular : new boolean[] {false, true}) {
            Searcher.Builder query = circular ? Searcher.dna().circular() : Searcher.dna();
            patterns.forEach(query::pattern);
            StringBuilder file = new StringBuilder();
            List<String> expected = new ArrayList<>();
            for (int record = 0; record < 3000; record++) {
                StringBuilder letters = new StringBuilder();
                random.ints(random.nextInt(record % 1000 == 7 ? 200_000 : 30), 0, 2)
                        .forEach(coin -> letters.append("AC".charAt(coin)));
                file.append(">r" + record + " note\n" + letters.toString().replaceAll("(.{70})", "$1\n") + "\n");
                String text = circular ? letters + "" + letters : letters.toString();
                for (int start = 0; start < letters.length(); start++) {
                    for (String pattern : List.of("CC", "ACCA", "CAACCAC")) {
                        if (pattern.length() <= letters.length() && text.startsWith(pattern, start)) {
                            expected.add("r" + record + " " + start + " " + pattern);
                        }
                    }
                }
            }
            List<String> found = new ArrayList<>();
            FileSearch.of(query.build())
                    .threads(threads)
                    .forEach(
                            input(file.toString()),
                            hit -> found.add(hit.sequenceId() + " " + hit.start() + " " + hit.matched()));
            assertThat(found).hasSizeGreaterThan(10_000).isEqualTo(expected);
        }
    }

    @Test
    void mismatchesDoNotBridgeRecordsOrInputs() throws IOException {
        List<SequenceInput> inputs = new ArrayList<>(input(">a\nCGAT\n>b\nACA\n>c\nGATT"));
        inputs.addAll(input(">d\nACA\n>e\nGATTACA"));
        Searcher searcher = Searcher.dna()
                .pattern("GATTACA")
                .pattern("GGGGGGG")
                .mismatches(2)
                .build();
        assertThat(FileSearch.of(searcher).count(inputs)).containsExactly(1, 0);
    }

    @Test
    void positionsPassTwoToTheThirtyOne() throws IOException {
        try (Stream<Hit> hits = FileSearch.of(POLY_A).stream(run('C', 1L << 31, "AAAA\n"))) {
            assertThat(hits.map(Hit::start)).containsExactly(1L << 31);
        }
    }

    @Test
    void closingAStreamEndsAnEndlessSearch() {
        try (Stream<Hit> hits = FileSearch.of(POLY_A).threads(3).stream(run('A', Long.MAX_VALUE, ""))) {
            assertThat(hits.limit(3).map(Hit::start)).containsExactly(0L, 1L, 2L);
        }
    }

    @Test
    void anActionThatThrowsEndsAnEndlessSearch() {
        RuntimeException enough = new IllegalStateException();
        assertThatThrownBy(() -> FileSearch.of(POLY_A).forEach(run('A', Long.MAX_VALUE, ""), hit -> {
                    throw enough;
                }))
                .isSameAs(enough);
    }

    @Test
    void anInterruptEndsAnEndlessSearchWithoutHits() throws InterruptedException {
        Thread caller = Thread.currentThread();
        Thread interrupter = new Thread(() -> {
            while (caller.getState() != Thread.State.WAITING) {
                Thread.onSpinWait();
            }
            caller.interrupt();
        });
        interrupter.start();
        assertThatThrownBy(() -> FileSearch.of(POLY_A).count(run('C', Long.MAX_VALUE, "")))
                .isInstanceOf(InterruptedIOException.class);
        assertThat(Thread.interrupted()).isTrue();
        interrupter.join();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void theFirstFaultIsReportedWithItsLine(int threads) {
        String lines = "ACGTACGTAC\n".repeat(100_000);
        assertThatThrownBy(() ->
                        FileSearch.of(POLY_A).threads(threads).count(input(">s\n" + lines + "AC?\n" + lines + "!\n")))
                .isInstanceOf(BadInputException.class)
                .hasMessageStartingWith("in: line 100002: '?'");
    }

    @Test
    void writesWhatTheCommandWrites() throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        FileSearch.of(POLY_A).write(input(">s\nCTTTTC\n"), HitFormat.BED, out);
        assertThat(out.toString(UTF_8)).isEqualTo("s\t1\t5\tAAAA\t0\t-\n");
    }
}
