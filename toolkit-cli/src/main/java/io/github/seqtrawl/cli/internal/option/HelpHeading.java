package io.github.seqtrawl.cli.internal.option;

import java.util.List;

/**
 * The headings of the help, in their order, each with its options in theirs. An option has the same heading in every
 * command, unless the command counts it among its {@linkplain Command#commonOptions common ones}. They are listed here
 * and not where they are declared, so that only the help loads them.
 */
enum HelpHeading {
    MATCHING("What matches", "--mismatches --edits --exact-3prime --anneal --ambiguous --skip-masked"),
    PLACES("Where to search", "--plus-only --strand --circular --within --region --regions"),
    PRODUCTS("Products", "--min-length --max-length --multiplex --by-pool"),
    MATES("Paired reads", "--paired --output2 --interleaved --both-mates"),
    OUTPUT(
            "Output",
            "--output --format --bed --count --per --by-distance --by-pattern --report --with-filename --flank --annotate"
                    + " --feature-type"),
    SEQUENCES("Products as sequences", "--trim-primers --as-amplified --keep-description"),
    ENZYMES("Restriction enzymes", "--enzyme --enzyme-file"),
    GUIDES("CRISPR guides", "--pam --pam-5prime --bulges"),
    MOTIFS("Motifs and peptides", "--regex --degenerate --prosite --translate --genetic-code"),
    MATRICES("Weight matrices", "--matrix --pvalue --min-score --pseudocount --background"),
    MELTING("Melting temperatures", "--salt --magnesium --dntp --oligo-conc"),
    INPUT("Input", "--files-from --index --alphabet --reference"),
    SHEETS("Sheets and primer schemes", "--sequence-column --name-column --primer-reference"),
    SEQKIT("For seqkit's command lines", "--ignore-case --by-seq -R"),
    RUNNING("Running", "--threads --type --algorithm --explain --help");

    final String title;
    private final String optionNames;

    HelpHeading(String title, String optionNames) {
        this.title = title;
        this.optionNames = optionNames;
    }

    List<String> optionNames() {
        return List.of(optionNames.split(" ", -1));
    }
}
