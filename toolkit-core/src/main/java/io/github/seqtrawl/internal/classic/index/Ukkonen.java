package io.github.seqtrawl.internal.classic.index;

/**
 * Ukkonen's suffix tree construction, one letter at a time. Leaves grow by themselves. Each new letter gives a leaf to
 * the suffixes that cannot go on with it, from the longest repeated one down the suffix links, until one can.
 *
 * <p>O(n σ) time and space.
 *
 * <p>Ukkonen, "On-line construction of suffix trees", Algorithmica 14, 1995.
 */
public final class Ukkonen {
    private static final int NONE = -1;

    private Ukkonen() {}

    public static SubstringIndex index(byte[] text, int alphabetSize) {
        return new GraphIndex(tree(text, alphabetSize));
    }

    static SuffixGraph tree(byte[] text, int alphabetSize) {
        SuffixGraph tree = new SuffixGraph(text, alphabetSize);
        Locus repeatedSuffix = new Locus(tree, text);
        for (int position = 0; position < text.length; position++) {
            addLetter(tree, repeatedSuffix, position);
        }
        return tree;
    }

    private static void addLetter(SuffixGraph tree, Locus suffix, int position) {
        int unlinked = NONE;
        while (suffix.end() == position) {
            int fork = suffix.isAtNode() ? suffix.nodeBelow() : NONE;
            if (!suffix.extend()) {
                fork = suffix.makeNode();
                tree.addLeaf(fork, position);
                suffix.shorten();
            }
            if (unlinked != NONE) {
                tree.setLink(unlinked, fork);
            }
            unlinked = fork;
        }
    }
}
