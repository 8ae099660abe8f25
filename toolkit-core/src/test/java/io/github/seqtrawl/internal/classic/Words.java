package io.github.seqtrawl.internal.classic;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Words that are hard on string algorithms. */
public final class Words {
    private Words() {}

    /** A pattern and a text to look for it in. */
    public record Pair(String pattern, String text) {}

    public static byte[] bytes(String word) {
        return word.getBytes(StandardCharsets.US_ASCII);
    }

    /** Returns every word over some letters with a length in a closed range. */
    public static List<String> all(String letters, int shortest, int longest) {
        List<String> words = new ArrayList<>(List.of(""));
        for (int index = 0; words.get(index).length() < longest; index++) {
            for (int letter = 0; letter < letters.length(); letter++) {
                words.add(words.get(index) + letters.charAt(letter));
            }
        }
        return words.stream().filter(word -> word.length() >= shortest).toList();
    }

    public static String random(Random random, String letters, int length) {
        StringBuilder word = new StringBuilder();
        while (word.length() < length) {
            word.append(letters.charAt(random.nextInt(letters.length())));
        }
        return word.toString();
    }

    public static String fibonacci(int length) {
        String shorter = "A";
        String longer = "AC";
        while (longer.length() < length) {
            String next = longer + shorter;
            shorter = longer;
            longer = next;
        }
        return longer.substring(0, length);
    }

    public static String periodic(String unit, int length) {
        return unit.repeat(length / unit.length() + 1).substring(0, length);
    }

    /** Returns a word of repeats within repeats, which has several prefix periods. */
    public static String nested(Random random, int length) {
        String word = random(random, "AC", 1);
        while (word.length() < length) {
            word = word.repeat(1 + random.nextInt(6)) + random(random, "AC", 1 + random.nextInt(2));
        }
        return word.substring(0, length);
    }

    /** Returns a text of prefixes, suffixes and whole copies of a pattern, full of overlaps and near misses. */
    public static String piecesOf(Random random, String pattern, int length) {
        StringBuilder text = new StringBuilder();
        while (text.length() < length) {
            int cut = random.nextInt(pattern.length() + 1);
            text.append(
                    switch (random.nextInt(4)) {
                        case 0 -> pattern.substring(0, cut);
                        case 1 -> pattern.substring(cut);
                        case 2 -> pattern;
                        default -> random(random, "ACG", 1);
                    });
        }
        return text.toString();
    }

    /** Returns periodic, nested and Fibonacci pairs, and the families known to be worst for some algorithm. */
    public static List<Pair> hardPairs() {
        Random random = new Random(1);
        List<Pair> pairs = new ArrayList<>();
        for (int length : new int[] {1, 2, 3, 5, 8, 13, 20, 21, 34, 63, 64, 65, 127, 128, 129, 233}) {
            pairs.add(new Pair(fibonacci(length), fibonacci(1000)));
            pairs.add(new Pair(fibonacci(2 * length).substring(length), fibonacci(1000)));
            for (String unit : List.of("A", "AC", "AAC", "ACACA")) {
                String text = periodic(unit, 700);
                pairs.add(new Pair(periodic(unit, length), text));
                pairs.add(new Pair(periodic(unit, length) + "C", text));
                pairs.add(new Pair("C" + periodic(unit, length), text));
            }
            String run = "A".repeat(length);
            String runs = (run + "C").repeat(3) + run;
            pairs.add(new Pair(runs, ("AAG" + runs).repeat(6)));
            for (String pattern : List.of(run + "C" + run, run + "C" + run + "AC", "C" + run + "C" + run)) {
                pairs.add(new Pair(pattern, pattern.repeat(12)));
                pairs.add(new Pair(pattern, ("A" + pattern).repeat(12)));
                pairs.add(new Pair(pattern, ("AC" + run).repeat(24)));
            }
        }
        for (int round = 0; round < 400; round++) {
            int length = 1 + random.nextInt(round % 3 == 0 ? 300 : 24);
            String pattern = round % 4 == 0 ? random(random, "ACG", length) : nested(random, length);
            if (random.nextBoolean()) {
                pattern = new StringBuilder(pattern).reverse().toString();
            }
            pairs.add(new Pair(pattern, piecesOf(random, pattern, 200 + 5 * length)));
        }
        return pairs;
    }
}
