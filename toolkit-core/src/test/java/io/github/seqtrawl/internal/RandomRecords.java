package io.github.seqtrawl.internal;

import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.internal.scan.HitSink;
import io.github.seqtrawl.internal.scan.ScanPlan;
import io.github.seqtrawl.internal.scan.Stitcher;
import io.github.seqtrawl.internal.scan.Window;
import io.github.seqtrawl.internal.scan.WindowSearch;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;

/** Makes awkward sequences, and runs a plan over records that are cut into chunks of any size. */
public final class RandomRecords {
    private static final String BASES = "ACGTRYSWKMBDHVN";
    private static final String COMPLEMENTS = "TGCAYRSWMKVHDBN";
    private static final List<String> MEANINGS =
            List.of("A", "C", "G", "T", "AG", "CT", "CG", "AT", "GT", "AC", "CGT", "AGT", "ACT", "ACG", "ACGT");

    private RandomRecords() {}

    public static String letters(Random random, String from, int length) {
        StringBuilder letters = new StringBuilder();
        while (letters.length() < length) {
            letters.append(from.charAt(random.nextInt(from.length())));
        }
        return letters.toString();
    }

    public static String reverseComplement(String dna) {
        StringBuilder reversed = new StringBuilder();
        for (int index = dna.length() - 1; index >= 0; index--) {
            int base = BASES.indexOf(Character.toUpperCase(dna.charAt(index)));
            reversed.append(base < 0 ? dna.charAt(index) : COMPLEMENTS.charAt(base));
        }
        return reversed.toString();
    }

    /** Tells whether all that a text letter may stand for is allowed by an upper-case pattern letter. */
    public static boolean baseMatches(char pattern, char text) {
        int base = BASES.indexOf(Character.toUpperCase(text));
        if (base < 0) {
            return false;
        }
        String allowed = MEANINGS.get(BASES.indexOf(pattern));
        for (int index = 0; index < MEANINGS.get(base).length(); index++) {
            if (allowed.indexOf(MEANINGS.get(base).charAt(index)) < 0) {
                return false;
            }
        }
        return true;
    }

    /** Searches records, whose ids are their indexes, in chunks of this many letters. */
    public static void search(ScanPlan plan, List<String> records, int chunkLetters, HitSink sink) {
        WindowSearch search = new WindowSearch(plan);
        forEachWindow(new Stitcher(plan), records, chunkLetters, window -> search.search(window, sink));
    }

    public static void forEachWindow(
            Stitcher stitcher, List<String> records, int chunkLetters, Consumer<Window> action) {
        Chunk chunk = new Chunk();
        Window window = new Window(chunk);
        chunk.clear("");
        for (int index = 0; index < records.size(); index++) {
            byte[] header = (">" + index).getBytes(StandardCharsets.US_ASCII);
            chunk.reserveRaw(header.length);
            System.arraycopy(header, 0, chunk.raw, chunk.rawLength, header.length);
            chunk.beginRecord(chunk.rawLength, chunk.rawLength + header.length, 0);
            chunk.rawLength += header.length;
            byte[] letters = records.get(index).getBytes(StandardCharsets.US_ASCII);
            for (int offset = 0; offset < letters.length; offset++) {
                chunk.append(letters, offset, offset + 1);
                if (chunk.textLength() >= chunkLetters) {
                    stitcher.stitch(window);
                    action.accept(window);
                    stitcher.prepare(window);
                    chunk.clear("");
                }
            }
        }
        chunk.endsInput = true;
        stitcher.stitch(window);
        action.accept(window);
    }
}
