package io.github.seqtrawl.bench.peers;

import java.util.List;
import java.util.Locale;

/** Draws the speed-ups as bars on a logarithmic axis, left of 1 where the peer is ahead. */
final class Chart {
    private static final int WIDTH = 900;
    private static final int LINE = 22;
    private static final int TOP = 56;
    private static final int LABELS_END = 410;
    private static final int AXIS = 570;
    private static final int PIXELS_PER_DECADE = 130;

    private Chart() {}

    static String svg(List<Result> results) {
        int bottom = TOP + LINE * results.size();
        StringBuilder svg = new StringBuilder(String.format(Locale.ROOT, """
                <svg xmlns="http://www.w3.org/2000/svg" width="%d" height="%d" font-family="sans-serif" font-size="12">
                <rect width="100%%" height="100%%" fill="white"/>
                <text x="%d" y="20" text-anchor="middle" font-size="14">How many times faster seqtrawl is than each peer</text>
                """, WIDTH, bottom + 10, WIDTH / 2));
        for (String tick : List.of("0.1", "1", "10", "100")) {
            double x = position(Double.parseDouble(tick));
            svg.append(String.format(Locale.ROOT, "<path d=\"M%.0f %d V%d\" stroke=\"#ccc\"/>\n", x, TOP - 6, bottom));
            svg.append(text(x, TOP - 12, "middle", tick + "×"));
        }
        int y = TOP;
        for (Result result : results) {
            double end = position(result.speedUp());
            svg.append(text(
                    LABELS_END,
                    y + 13,
                    "end",
                    result.row().title() + " · " + result.peer().name()));
            svg.append(String.format(
                    Locale.ROOT,
                    "<rect x=\"%.0f\" y=\"%d\" width=\"%.0f\" height=\"16\" fill=\"%s\"/>\n",
                    Math.min(AXIS, end),
                    y,
                    Math.abs(end - AXIS),
                    end >= AXIS ? "#2a7ab0" : "#d9822b"));
            svg.append(text(Math.max(AXIS, end) + 5, y + 13, "start", result.speedUpText() + "×"));
            y += LINE;
        }
        return svg.append("</svg>\n").toString();
    }

    private static double position(double speedUp) {
        return AXIS + PIXELS_PER_DECADE * Math.log10(speedUp);
    }

    private static String text(double x, int y, String anchor, String content) {
        return String.format(
                Locale.ROOT, "<text x=\"%.0f\" y=\"%d\" text-anchor=\"%s\">%s</text>\n", x, y, anchor, content);
    }
}
