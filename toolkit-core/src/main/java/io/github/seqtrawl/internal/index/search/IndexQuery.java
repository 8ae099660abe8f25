package io.github.seqtrawl.internal.index.search;

import io.github.seqtrawl.InvalidQueryException;
import io.github.seqtrawl.internal.index.Bounds;
import io.github.seqtrawl.internal.index.Lookup;
import io.github.seqtrawl.internal.index.Resources;
import io.github.seqtrawl.internal.kind.LiteralKind;
import io.github.seqtrawl.internal.query.CompiledSearcher;
import io.github.seqtrawl.internal.query.Query;
import io.github.seqtrawl.internal.scan.Chunk;
import io.github.seqtrawl.internal.scan.HitSink;
import io.github.seqtrawl.internal.scan.Stitcher;
import io.github.seqtrawl.internal.scan.Window;
import io.github.seqtrawl.internal.scan.WindowSearch;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * A searcher's query, answered from an index with exactly the hits of a scan. Making one runs the look-ups. Where they
 * would take longer than a scan, or find more than memory holds, it says to scan the index's own text instead.
 */
public final class IndexQuery {
    private static final int CHUNK_LETTERS = 1 << 18;

    private final Lookup lookup;
    private final CompiledSearcher searcher;
    private @Nullable StoredHits hits;
    private String explanation;

    public IndexQuery(Lookup lookup, CompiledSearcher searcher, Resources resources) {
        this.lookup = lookup;
        this.searcher = searcher;
        LiteralKind literal = check(searcher.query());
        try {
            PatternLookups lookups = new PatternLookups(lookup, searcher.query(), literal, resources);
            hits = lookups.run();
            explanation = lookups.explain();
        } catch (ScanIsBetter reason) {
            lookup.text().storage().verifyLetters();
            explanation = "the text in the index is scanned, because " + reason.getMessage();
        }
    }

    private LiteralKind check(Query query) {
        if (!(query.kind() instanceof LiteralKind literal)) {
            throw new InvalidQueryException(
                    "an index cannot serve " + query.kind().description() + ": scan the sequences instead");
        }
        Bounds.sameAlphabet(searcher.alphabet(), lookup.text().alphabet(), "the sequences in the index");
        if (query.options().algorithm() != null) {
            throw new InvalidQueryException("an index cannot serve a named algorithm: scan the sequences instead");
        }
        return literal;
    }

    /** Returns the hits, or nothing if the text is to be scanned. */
    public Optional<StoredHits> hits() {
        return Optional.ofNullable(hits);
    }

    /** Tells people how the query is answered. */
    public String explain() {
        return hits != null ? explanation : explanation + "\n" + searcher.explain();
    }

    /** Passes on every hit in order, on this thread. */
    public void forEach(HitSink sink) {
        if (hits != null) {
            IntConsumer reader = hits.newReader(sink);
            for (int slice = 0; slice < hits.slices(); slice++) {
                reader.accept(slice);
            }
            return;
        }
        Window window = new Window(new Chunk());
        Stitcher stitcher = new Stitcher(searcher.plan());
        WindowSearch search = new WindowSearch(searcher.plan());
        try (TextChunks chunks = new TextChunks(lookup.text())) {
            for (Runnable copying; (copying = chunks.read(window.chunk(), CHUNK_LETTERS)) != null; ) {
                copying.run();
                stitcher.stitch(window);
                search.search(window, sink);
            }
        }
    }
}
