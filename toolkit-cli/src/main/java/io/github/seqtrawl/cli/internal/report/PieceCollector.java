package io.github.seqtrawl.cli.internal.report;

import io.github.seqtrawl.internal.scan.Site;
import io.github.seqtrawl.internal.scan.Window;
import io.github.seqtrawl.io.internal.pipeline.Collector;
import io.github.seqtrawl.io.internal.pipeline.Outbox;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Groups one search thread's sites by record. Records that cannot be shown, such as most reads, are only counted. */
final class PieceCollector implements Collector {
    private static final int MOST_HELD_MARKS = 1 << 11;
    private static final int MARK_BYTES = 48;

    private final Summary summary;
    private final Outbox outbox;
    private final Site namer = new Site();
    private List<Piece> pieces = new ArrayList<>();
    private int heldMarks;
    private @Nullable Window window;
    private @Nullable Piece open;
    /** The window's segments before this one are done with. */
    private int segment;

    private boolean segmentHasHits;
    private long recordsSeen;

    PieceCollector(Summary summary, Outbox outbox) {
        this.summary = summary;
        this.outbox = outbox;
    }

    @Override
    public void beginWindow(Window next) {
        window = next;
        segment = 0;
    }

    @Override
    public void accept(Site site) {
        if (window != null) {
            finishSegments(window, site.segment);
        }
        if (open == null || (window == null && !open.id.equals(site.sequenceId()))) {
            open = begin(site, window == null ? Piece.UNKNOWN : window.position(site.segment));
        }
        segmentHasHits = true;
        open.marks.add(new Mark(site.start, site.length, site.pattern, site.distance, site.minus));
        if (++heldMarks >= MOST_HELD_MARKS) {
            flush();
        }
    }

    @Override
    public void endWindow(Window ended) {
        finishSegments(ended, ended.segments());
        long records = 0;
        long letters = 0;
        for (int each = 0; each < ended.segments(); each++) {
            records += ended.endsRecord(each) ? 1 : 0;
            letters += ended.isRecord(each) ? ended.endPosition(each) - ended.position(each) : 0;
        }
        summary.records.add(records);
        summary.letters.add(letters);
    }

    private void finishSegments(Window searched, int upTo) {
        for (; segment < upTo; segment++) {
            // A record that crosses a window's edge may have hits in another window.
            boolean atEdge = segment == 0 || segment == searched.segments() - 1;
            boolean isEarly = segment > 0 && recordsSeen++ < Summary.MOST_TRACKS;
            if (open == null && searched.isRecord(segment) && (segmentHasHits || atEdge || isEarly)) {
                searched.describe(segment, namer);
                open = begin(namer, searched.position(segment));
            }
            if (open != null && searched.endsRecord(segment)) {
                open.end = searched.endPosition(segment);
            }
            open = null;
            segmentHasHits = false;
        }
    }

    private Piece begin(Site site, long origin) {
        Piece piece = new Piece(site.source, site.sequenceId(), origin);
        pieces.add(piece);
        return piece;
    }

    @Override
    public void flush() {
        List<Piece> full = pieces;
        outbox.send(() -> full.forEach(summary::add), (heldMarks + 4 * full.size()) * MARK_BYTES);
        pieces = new ArrayList<>();
        heldMarks = 0;
        open = null;
    }
}
