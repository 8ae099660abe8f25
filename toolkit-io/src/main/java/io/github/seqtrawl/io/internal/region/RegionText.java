package io.github.seqtrawl.io.internal.region;

import io.github.seqtrawl.io.Region;
import io.github.seqtrawl.io.internal.text.TextLines;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads regions as samtools writes them, and from BED. */
public final class RegionText {
    private static final Pattern RANGE = Pattern.compile(":(\\d[\\d,]*)(?:(?:-|\u2013|\\.\\.)(\\d[\\d,]*)?)?$");
    private static final Pattern BLANKS = Pattern.compile("[ \t]+");
    private static final Pattern NUMBER = Pattern.compile("\\d{1,18}");

    private RegionText() {}

    public static Region parse(String text) {
        Matcher range = RANGE.matcher(text);
        boolean hasRange = range.find();
        String id = hasRange ? text.substring(0, range.start()) : text;
        if (id.startsWith("{") && id.endsWith("}")) {
            id = id.substring(1, id.length() - 1);
        }
        long first = hasRange ? number(range.group(1).replace(",", "")) : 1;
        long last = hasRange && range.group(2) != null ? number(range.group(2).replace(",", "")) : Long.MAX_VALUE;
        if (id.isEmpty() || first < 1 || last < first) {
            throw new IllegalArgumentException("ID or ID:START-END, with 1 <= START <= END");
        }
        return new Region(id, first - 1, last);
    }

    public static List<Region> readBed(TextLines lines) throws IOException {
        List<Region> regions = new ArrayList<>();
        while (lines.next()) {
            String line = lines.text().strip();
            String[] cells = BLANKS.split(line, 4);
            if (line.isEmpty() || line.startsWith("#")) {
                continue;
            }
            long start = cells.length < 3 ? -1 : number(cells[1]);
            long end = cells.length < 3 ? -1 : number(cells[2]);
            if (start >= 0 && end >= start) {
                regions.add(new Region(cells[0], start, end));
            } else if (!isHeading(cells)) {
                throw lines.fault(
                        start >= 0 && end >= 0
                                ? "the region ends before it starts"
                                : "a BED line needs a record's id, a start and an end, the last two whole numbers");
            }
        }
        return regions;
    }

    private static boolean isHeading(String[] cells) {
        return cells[0].equals("track")
                || cells[0].equals("browser")
                || (cells.length >= 3 && cells[1].matches("(?i)\\w*start") && cells[2].matches("(?i)\\w*(end|stop)"));
    }

    /** Returns -1 for what is no position. */
    private static long number(String digits) {
        return NUMBER.matcher(digits).matches() ? Long.parseLong(digits) : -1;
    }
}
