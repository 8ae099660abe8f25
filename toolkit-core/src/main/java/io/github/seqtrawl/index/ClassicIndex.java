package io.github.seqtrawl.index;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.classic.index.CompactDawg;
import io.github.seqtrawl.internal.classic.index.InMemoryIndex;
import io.github.seqtrawl.internal.classic.index.McCreight;
import io.github.seqtrawl.internal.classic.index.PrefixDoubling;
import io.github.seqtrawl.internal.classic.index.Skew;
import io.github.seqtrawl.internal.classic.index.Ukkonen;

/**
 * The textbook indexes, built in memory for one sequence. All give the same answers. They are for study and for
 * checking; they take many times the memory of a stored index.
 *
 * <pre>{@code
 * SequenceIndex index = ClassicIndex.UKKONEN_SUFFIX_TREE.build(Alphabet.DNA, "GATTACAGATTACA");
 * long copies = index.count("TTAC");
 * }</pre>
 */
public enum ClassicIndex {
    /** The suffix tree, built a letter at a time in linear time. It counts a pattern of m letters in O(m). */
    UKKONEN_SUFFIX_TREE,
    /** The same tree, built a suffix at a time in linear time. */
    MCCREIGHT_SUFFIX_TREE,
    /** The compact suffix automaton, built in linear time. It counts a pattern of m letters in O(m). */
    COMPACT_SUFFIX_AUTOMATON,
    /** The suffix array, sorted in linear time. It counts a pattern of m letters in O(m + log n). */
    SKEW_SUFFIX_ARRAY,
    /** The same array, sorted by prefix doubling in O(n log n). */
    DOUBLING_SUFFIX_ARRAY;

    /**
     * Indexes a sequence, which its spans then call sequence 0, with an empty id.
     *
     * @throws IllegalArgumentException if the sequence holds anything but letters and the signs {@code - . *}, or more
     *     than 30 million of them
     */
    public SequenceIndex build(Alphabet alphabet, CharSequence sequence) {
        InMemoryIndex.Construction construction = switch (this) {
            case UKKONEN_SUFFIX_TREE -> Ukkonen::index;
            case MCCREIGHT_SUFFIX_TREE -> McCreight::index;
            case COMPACT_SUFFIX_AUTOMATON -> CompactDawg::index;
            case SKEW_SUFFIX_ARRAY -> Skew::index;
            case DOUBLING_SUFFIX_ARRAY -> PrefixDoubling::index;
        };
        return new InMemoryIndex(alphabet, sequence, construction);
    }
}
