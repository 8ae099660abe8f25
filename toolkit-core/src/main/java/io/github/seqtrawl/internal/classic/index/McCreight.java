package io.github.seqtrawl.internal.classic.index;

/**
 * McCreight's suffix tree construction, one suffix at a time from the longest. A suffix's leaf hangs from its head, the
 * longest prefix it shares with an earlier suffix. The previous head without its first letter is known to be in the
 * tree and is rescanned edge by edge from a suffix link; only what follows is scanned letter by letter.
 *
 * <p>O(n σ) time and space.
 *
 * <p>McCreight, "A space-economical suffix tree construction algorithm", Journal of the ACM 23, 1976.
 */
public final class McCreight {
    private McCreight() {}

    public static SubstringIndex index(byte[] text, int alphabetSize) {
        return new GraphIndex(tree(text, alphabetSize));
    }

    static SuffixGraph tree(byte[] text, int alphabetSize) {
        SuffixGraph tree = new SuffixGraph(text, alphabetSize);
        Locus locus = new Locus(tree, text);
        int head = SuffixGraph.ROOT;
        for (int suffix = 0; suffix < text.length; suffix++) {
            int rescanned = locus.makeNode();
            tree.setLink(head, rescanned);
            if (locus.isAtNode()) {
                locus.extendFully();
                head = locus.makeNode();
            } else {
                // The edge goes on as the previous head did in earlier suffixes, and this suffix does not: it forks
                // here.
                head = rescanned;
            }
            tree.addLeaf(head, locus.end());
            locus.shorten();
        }
        return tree;
    }
}
