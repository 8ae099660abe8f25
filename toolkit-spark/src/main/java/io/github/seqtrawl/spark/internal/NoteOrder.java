package io.github.seqtrawl.spark.internal;

import io.github.seqtrawl.io.internal.collect.TailHint;
import io.github.seqtrawl.io.internal.source.CircularNote;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;

/** Tells the notes of all shares as one machine would: in the order of the input, and once, however often a task is run. */
final class NoteOrder {
    private final int shares;
    private final TailHint hint;
    private final Consumer<String> listener;
    private final Map<Integer, ShareNotes> early = new HashMap<>();
    private final Set<String> told = new HashSet<>();
    private boolean hasToldOfCircle;
    private int next;

    NoteOrder(int shares, TailHint hint, Consumer<String> listener) {
        this.shares = shares;
        this.hint = hint;
        this.listener = listener;
    }

    synchronized void add(ShareNotes arrived) {
        if (arrived.number() >= next) {
            early.put(arrived.number(), arrived);
        }
        for (ShareNotes due = early.remove(next); due != null; due = early.remove(next)) {
            next++;
            hint.keepOnly(due.suspects());
            due.notes().forEach(this::tell);
            if (next == shares) {
                hint.tellTo(listener);
            }
        }
    }

    private void tell(String note) {
        boolean isOfCircle = CircularNote.matches(note);
        if (isOfCircle ? !hasToldOfCircle : told.add(note)) {
            hasToldOfCircle |= isOfCircle;
            listener.accept(note);
        }
    }
}
