package io.github.seqtrawl.index;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.internal.classic.index.CompactDawg;
import io.github.seqtrawl.internal.classic.index.FactorAutomaton;
import io.github.seqtrawl.internal.classic.index.InMemoryIndex;
import io.github.seqtrawl.internal.classic.index.McCreight;
import io.github.seqtrawl.internal.classic.index.PrefixDoubling;
import io.github.seqtrawl.internal.classic.index.Skew;
import io.github.seqtrawl.internal.classic.index.SuffixTrie;
import io.github.seqtrawl.internal.classic.index.Ukkonen;
import io.github.seqtrawl.internal.classic.index.Weiner;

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
    DOUBLING_SUFFIX_ARRAY,
    /** The suffix tree again, built from the shortest suffix to the longest in linear time. */
    WEINER_SUFFIX_TREE,
    /** The trie of all suffixes, quadratic in time and size, for up to 1,000 letters. It counts in O(m). */
    SUFFIX_TRIE,
    /** The smallest automaton that accepts the substrings, built in linear time. It counts in O(m). */
    MINIMAL_FACTOR_AUTOMATON;

    /**
     * Indexes a sequence, which its spans then call sequence 0, with an empty id.
     *
     * @throws IllegalArgumentException if the sequence holds anything but letters and the signs {@code - . *}, or more
     *     than 30 million of them; for {@link #SUFFIX_TRIE}, more than 1,000
     */
    public SequenceIndex build(Alphabet alphabet, CharSequence sequence) {
        InMemoryIndex.Construction construction = switch (this) {
            case UKKONEN_SUFFIX_TREE -> Ukkonen::index;
            case MCCREIGHT_SUFFIX_TREE -> McCreight::index;
            case COMPACT_SUFFIX_AUTOMATON -> CompactDawg::index;
            case SKEW_SUFFIX_ARRAY -> Skew::index;
            case DOUBLING_SUFFIX_ARRAY -> PrefixDoubling::index;
            case WEINER_SUFFIX_TREE -> Weiner::index;
            case SUFFIX_TRIE -> SuffixTrie::new;
            case MINIMAL_FACTOR_AUTOMATON -> FactorAutomaton::new;
        };
        return new InMemoryIndex(alphabet, sequence, construction);
    }
}
