package io.github.seqtrawl.io.internal.source;

import org.jspecify.annotations.Nullable;

/**
 * Tells once that a record is marked circular but searched as a line. The first records may be read before the query is
 * chosen, so either fact may come first.
 */
public final class CircularNote {
    private static final String ENDING =
            "' is marked circular, but all records are searched as lines; --circular also finds what spans the origin";

    private @Nullable InputSource source;
    private String id = "";
    private boolean isLinearSearch;

    /** Tells whether a note is this one, of which a run in several parts keeps only the first. */
    public static boolean matches(String note) {
        return note.endsWith(ENDING);
    }

    synchronized void met(InputSource input, String recordId) {
        // A region has two ends on any record.
        if (source == null && input.regions() == null) {
            source = input;
            id = recordId;
            tellIfDue();
        }
    }

    /** Says that the records are searched as lines. Call it at most once. */
    public synchronized void searchedAsLines() {
        isLinearSearch = true;
        tellIfDue();
    }

    private void tellIfDue() {
        if (isLinearSearch && source != null) {
            source.note(source.name() + ": '" + id + ENDING);
        }
    }
}
