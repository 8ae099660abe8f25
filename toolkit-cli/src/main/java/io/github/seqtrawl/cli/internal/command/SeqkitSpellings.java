package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.Strands;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;

/** The flags of seqkit: other names for ours, flags for what always holds here, and refusals that name the nearest thing. */
final class SeqkitSpellings {
    private static final String CASE = "As in seqkit; case never matters here.";

    private SeqkitSpellings() {}

    /** Returns -G, for {@link #checkNonGreedy}. */
    static Option<Boolean> addToFind(Options options) {
        addCommon(options);
        options.flag("-i --ignore-case", CASE);
        options.ignored("-F --use-fmi", "the engine is chosen for the query");
        options.ignored("-V --validate-seq-length N", "all letters are checked");
        options.ignored("-w --line-width N", "lines are never wrapped");
        options.refused("--gtf", "use --format gff3, or --bed");
        options.refused("-M --hide-matched", "use --bed, or pipe the table through 'cut -f 1-6'");
        return options.hidden("-G --non-greedy");
    }

    /** Lets -G pass where it says what holds anyway. */
    static void checkNonGreedy(Option<Boolean> nonGreedy, Options options) {
        if (nonGreedy.isGiven() && !options.named("--regex").isGiven()) {
            throw new UsageException(
                    "--non-greedy needs --regex, whose hits never overlap; a plain pattern is found at every position");
        }
    }

    /** Returns -R, for {@link #checkRegion}. */
    static Option<Boolean> addToGrep(Options options) {
        addCommon(options);
        options.alias("--count", "-C");
        options.refused("--region FROM:TO", "--within FROM:TO, or -R, searches one stretch of each record");
        options.flag("-i --ignore-case", CASE);
        options.flag("-s --by-seq", "As in seqkit; it is always the sequence that is searched here.");
        options.ignored("-w --line-width N", "records are written as they came");
        options.refused("-n --by-name", "only sequences are searched; use 'seqkit grep' for names and ids");
        options.refused("--delete-matched", "every record with a hit is kept; 'find' shows each pattern's first");
        return options.standIn("--within", "-R FROM:TO", "seqkit's spelling of --within.");
    }

    /** Notes where -R selects other records than in seqkit. */
    static void checkRegion(Option<Boolean> region, QueryOptions query, Console console) {
        if (query.within.option.values().size() > 1) {
            throw new UsageException("-R and --within exclude each other");
        }
        if (region.isGiven() && query.strands() != Strands.PLUS) {
            console.tell("-R is one stretch of the record for both strands, whereas seqkit counts along each strand;"
                    + " with -P the two agree, and --within means the same without this note");
        }
    }

    static void addToAmplicon(Options options) {
        addCommon(options);
        options.alias("--primer-file", "-p");
        options.ignored("-w --line-width N", "lines are never wrapped");
        options.refused(
                "-r --region RANGE",
                "--trim-primers writes the letters between the primers; 'pcr --region' searches part of a record");
        options.refused(
                "--flanking-region",
                "run 'samtools faidx' on the genome, then pipe --bed through 'bedtools flank -g GENOME.fai' and"
                        + " 'bedtools getfasta'");
        options.refused("-s --strict-mode", "products are always whole; --min-length drops short ones");
        options.refused("-M --output-mismatches", "--format tsv has each primer's differences");
        options.refused("-u --save-unmatched", "--count --per record lists the records without a product too");
    }

    private static void addCommon(Options options) {
        options.alias("--plus-only", "--only-positive-strand");
        options.alias("--output", "--out-file");
        options.alias("--files-from", "--infile-list");
        options.alias("--alphabet", "-t", "--seq-type");
        options.ignored("-I --immediate-output", "results are written in blocks");
        options.ignored("--quiet", "notes go to standard error");
        options.ignored("--alphabet-guess-seq-length N", "--alphabet overrides the guess");
        options.refused(
                "--id-regexp REGEX", "an id is the header up to its first blank; 'seqkit seq -i' can rewrite it");
        options.refused("--id-ncbi", "an id is the header up to its first blank; 'seqkit seq -i' can rewrite it");
    }
}
