package io.github.seqtrawl.spark.internal;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.io.internal.collect.TailHint;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import org.junit.jupiter.api.Test;

class NoteOrderTest {
    @Test
    void notesComeInTheOrderOfTheInputWhateverOrderTasksEndIn() {
        List<String> told = new ArrayList<>();
        NoteOrder order = new NoteOrder(3, TailHint.none(), told::add);
        order.add(notes(2, "third", "stale index"));
        order.add(notes(1, "stale index", "second"));
        assertThat(told).isEmpty();
        order.add(notes(0, "first"));
        order.add(notes(1, "stale index", "second"));
        assertThat(told).containsExactly("first", "stale index", "second", "third");
    }

    private static ShareNotes notes(int share, String... notes) {
        return new ShareNotes(share, List.of(notes), new BitSet());
    }
}
