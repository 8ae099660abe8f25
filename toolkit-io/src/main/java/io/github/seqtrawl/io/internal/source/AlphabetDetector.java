package io.github.seqtrawl.io.internal.source;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.alphabet.AlphabetCensus;
import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.io.BadInputException;
import io.github.seqtrawl.io.SequenceInput;
import io.github.seqtrawl.io.internal.fastx.ChunkReader;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.List;
import java.util.Optional;
import java.util.Queue;
import org.jspecify.annotations.Nullable;

/**
 * Tells the alphabet from the first letters of the input, without using them up, and then refuses a later file of the
 * other alphabet.
 */
public final class AlphabetDetector implements ChunkReader {
    private static final int SAMPLE_BYTES = 1 << 15;
    private static final int MOST_SAMPLED_CHUNKS = 32;

    private final ChunkReader reader;
    private final Queue<Chunk> sampled = new ArrayDeque<>();
    private final List<SequenceInput> inputs;
    private @Nullable Alphabet expected;
    private int inputsBegun;
    private boolean startsInput = true;

    /** Takes the inputs that the reader reads, as they may declare their alphabets. */
    public AlphabetDetector(ChunkReader reader, List<SequenceInput> inputs) {
        this.reader = reader;
        this.inputs = List.copyOf(inputs);
    }

    public static AlphabetDetector of(List<SequenceInput> inputs, int threads) {
        return new AlphabetDetector(new InputChain(inputs, threads), inputs);
    }

    private @Nullable Alphabet declaredBy(int input) {
        return input < inputs.size() ? InputSource.of(inputs.get(input)).alphabet() : null;
    }

    /** Returns the alphabet of the first input that declares one or is long enough to tell. Call it before reading. */
    public Optional<Alphabet> detect() throws IOException {
        AlphabetCensus census = new AlphabetCensus();
        int input = 0;
        while (!census.isFull() && sampled.size() < MOST_SAMPLED_CHUNKS) {
            Alphabet declared = declaredBy(input);
            if (declared != null) {
                return Optional.of(declared);
            }
            Chunk chunk = new Chunk();
            if (!reader.readWhole(chunk, SAMPLE_BYTES)) {
                break;
            }
            sampled.add(chunk);
            census.count(chunk.text, chunk.textStart(0), chunk.length);
            if (chunk.endsInput && census.verdict().isPresent()) {
                break;
            }
            input += chunk.endsInput ? 1 : 0;
        }
        return census.verdict();
    }

    /** Tells whether the first record has qualities. Call it before reading, in place of {@link #detect}. */
    public boolean startsWithQualities() throws IOException {
        while (sampled.size() < MOST_SAMPLED_CHUNKS) {
            Chunk chunk = new Chunk();
            if (!reader.readWhole(chunk, SAMPLE_BYTES)) {
                break;
            }
            sampled.add(chunk);
            if (chunk.segments() > 1) {
                return chunk.raw[chunk.rawStart(1)] == '@';
            }
        }
        return false;
    }

    /** From now on, refuses an input that is plainly of the other alphabet. */
    public void expect(Alphabet alphabet) {
        expected = alphabet;
    }

    @Override
    public @Nullable Rest read(Chunk chunk, int bytes) throws IOException {
        Chunk early = sampled.poll();
        if (early != null) {
            chunk.copyFrom(early);
        }
        Rest rest = early != null ? Rest.NOTHING : reader.read(chunk, bytes);
        boolean isFirstChunk = startsInput;
        startsInput = chunk.endsInput;
        return rest != null && isFirstChunk ? withCheck(rest, chunk, declaredBy(inputsBegun++)) : rest;
    }

    private Rest withCheck(Rest rest, Chunk chunk, @Nullable Alphabet declared) {
        return new Rest() {
            @Override
            public void parse() {
                rest.parse();
            }

            @Override
            public void finish() throws IOException {
                rest.finish();
                check(chunk, declared);
            }
        };
    }

    private void check(Chunk chunk, @Nullable Alphabet declared) throws BadInputException {
        AlphabetCensus census = new AlphabetCensus();
        census.count(chunk.text, chunk.textStart(0), chunk.length);
        Alphabet found = declared != null ? declared : census.verdict().orElse(expected);
        if (expected != null && found != expected) {
            throw new BadInputException(
                    chunk.source,
                    (found == Alphabet.DNA ? "holds DNA, but protein" : "holds protein, but DNA")
                            + " is being searched; if that is meant, set --alphabet (in Java, withAlphabet)");
        }
    }

    @Override
    public void close() throws IOException {
        reader.close();
    }
}
