package io.github.seqtrawl.io.internal.source;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.io.SequenceInput;
import io.github.seqtrawl.io.internal.fastx.ChunkReader;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Reads inputs as "id=letters", for tests to compare. */
public final class Reading {
    private Reading() {}

    public static SequenceInput input(byte[] bytes) {
        return SequenceInput.of("x", new ByteArrayInputStream(bytes));
    }

    public static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    public static String letters(Random random, int length) {
        StringBuilder letters = new StringBuilder();
        // A stream of ints would take the generator's low bits, which repeat.
        while (letters.length() < length) {
            letters.append("ACGT".charAt(random.nextInt(4)));
        }
        return letters.toString();
    }

    public static String wrap(String letters, int width) {
        return letters.replaceAll("(.{1," + width + "})", "$1\n");
    }

    public static List<String> records(byte[] bytes) throws IOException {
        return records(input(bytes), 1 << 16);
    }

    public static List<String> records(SequenceInput input, int blockBytes) throws IOException {
        return records(new InputChain(List.of(input), 1), blockBytes);
    }

    public static List<String> records(ChunkReader reader, int blockBytes) throws IOException {
        List<StringBuilder> records = new ArrayList<>();
        try (reader) {
            Chunk chunk = new Chunk();
            while (reader.readWhole(chunk, blockBytes)) {
                for (int segment = 0; segment < chunk.segments(); segment++) {
                    if (segment > 0) {
                        String id = text(chunk.raw, chunk.idStart(segment), chunk.idEnd(segment));
                        records.add(new StringBuilder(id + "="));
                    }
                    String letters = text(chunk.text, chunk.textStart(segment), chunk.textEnd(segment));
                    if (!letters.isEmpty()) {
                        records.get(records.size() - 1).append(letters);
                    }
                }
            }
        }
        return records.stream().map(StringBuilder::toString).toList();
    }

    private static String text(byte[] bytes, int from, int to) {
        return new String(bytes, from, to - from, ISO_8859_1);
    }
}
