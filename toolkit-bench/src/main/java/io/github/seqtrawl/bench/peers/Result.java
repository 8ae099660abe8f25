package io.github.seqtrawl.bench.peers;

import io.github.seqtrawl.bench.peers.Row.Peer;
import io.github.seqtrawl.bench.peers.Shell.Usage;
import java.util.Locale;

/**
 * How seqtrawl did beside one peer.
 *
 * @param hits whether the two agree
 */
record Result(Row row, Peer peer, Usage ours, Usage theirs, String hits) {
    static final String TABLE_HEAD = """
            | # | Workload | seqtrawl: s (CPU s, MiB) | Peer | Peer: s (CPU s, MiB) | Peer's time ÷ ours | Hits |
            |---|---|---|---|---|---|---|""";

    double speedUp() {
        return theirs.seconds() / ours.seconds();
    }

    String speedUpText() {
        return String.format(Locale.ROOT, speedUp() < 1 ? "%.2f" : "%.1f", speedUp());
    }

    /** Returns a line of a Markdown table. A row's further peers leave its first cells empty. */
    String tableLine() {
        String first = peer.equals(row.peers().get(0)) ? row.label() + " | " + row.title() + " | " + text(ours) : "| |";
        return "| " + first + " | " + peer.name() + " | " + text(theirs) + " | " + speedUpText() + " | " + hits + " |";
    }

    private static String text(Usage usage) {
        String seconds = usage.seconds() < 0.2 ? "%.3f" : "%.2f";
        return String.format(
                Locale.ROOT,
                seconds + " (%.2f, %d)",
                usage.seconds(),
                usage.cpuSeconds(),
                usage.peakKibibytes() / 1024);
    }
}
