package io.github.seqtrawl.io.internal.index;

/** The parts of an index file, in their order. docs/index-format.md describes them. */
enum Section {
    LETTERS("letters"),
    RECORD_STARTS("record starts"),
    ID_BYTES("record ids"),
    ID_ENDS("ends of the record ids"),
    SOURCE_STARTS("input starts"),
    SOURCE_BYTES("input names"),
    SOURCE_ENDS("ends of the input names"),
    AMBIGUOUS_STRETCHES("ambiguous stretches"),
    /** The suffixes of a suffix array, or the rows of an automaton. */
    FIRST_TABLE("first table"),
    /** The prefix table, or the links of the leaves. */
    SECOND_TABLE("second table"),
    /** The LCP samples, or the ends of the occurrences. */
    THIRD_TABLE("third table");

    final String label;

    Section(String label) {
        this.label = label;
    }

    /** Tells whether the section grows with the records and not with the letters, so is cheap to check. */
    boolean isDirectory() {
        return this != LETTERS && compareTo(FIRST_TABLE) < 0;
    }
}
