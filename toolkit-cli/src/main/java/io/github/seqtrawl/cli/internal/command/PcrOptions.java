package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.Alphabet;
import io.github.seqtrawl.Ambiguity;
import io.github.seqtrawl.Strands;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.io.PrimerFile;
import io.github.seqtrawl.pcr.AssayPanel;
import io.github.seqtrawl.pcr.Conditions;
import io.github.seqtrawl.pcr.Pcr;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;

/** The options that make a reaction, or a panel of assays. */
public final class PcrOptions {
    public final Option<Alphabet> alphabet;

    final Option<Boolean> circular;
    private final Option<String> forward;
    private final Option<String> reverse;
    private final Option<Path> files;
    private final PatternFileOptions fileOptions;
    private final Option<Integer> mismatches;
    private final Option<Integer> edits;
    private final Option<Integer> exact3Prime;
    private final Option<Integer> anneal;
    private final Option<Integer> minLength;
    private final Option<Integer> maxLength;
    private final Option<Boolean> multiplex;
    private final Option<Boolean> byPool;
    private final Option<Strands> strands;
    private final Option<Boolean> plusOnly;

    private final Option<Ambiguity> ambiguity;
    private final Option<Boolean> explain;

    public PcrOptions(Options options) {
        forward = options.text("-F --forward SEQ", "The forward primer, 5' to 3'; IUPAC letters are allowed.");
        reverse = options.text("-R --reverse SEQ", "The reverse primer, 5' to 3'.");
        files = options.repeated(
                "-f --primer-file FILE",
                "Rows of name, forward and reverse; or single primers, paired by _LEFT/_RIGHT or _F/_R. Repeatable.",
                Options::toPath);
        fileOptions = new PatternFileOptions(options);
        mismatches =
                options.number("-m --mismatches --max-mismatch K", 0, "Allow up to K substitutions in each oligo.");
        edits = options.number(
                "-e --edits K", 0, "Allow up to K substitutions, insertions and deletions in each oligo.");
        exact3Prime = options.number("--exact-3prime N", 0, "Allow no difference in a primer's last N letters.");
        anneal = options.number("--anneal N", 1, "Only a primer's last N letters have to bind; the rest is a tail.");
        minLength = options.number("--min-length N", 0, "The shortest product, primers included.");
        maxLength = options.number("--max-length N", 1, "The longest product, primers included (default: 5000).");
        multiplex =
                options.flag("--multiplex", "In pcr, also pair primers of different pairs, and a primer with itself.");
        byPool = options.flag("--by-pool", "With --multiplex, only primers of one pool meet.");
        strands = options.choice(
                "--strand STRAND", Strands.values(), "The forward primer's: both (default), plus or minus.");
        plusOnly = options.flag("-P --plus-only", "Short for --strand plus.");
        circular = options.flag("-c --circular", "Let products wrap from the end of a record to its start.");
        ambiguity = options.choice(
                "--ambiguous RULE",
                Ambiguity.values(),
                "When a letter such as N in the template matches: strict (default), if the primer allows all it stands"
                        + " for; any, if they share a base.");
        alphabet = options.choice(
                "--alphabet NAME",
                new Alphabet[] {Alphabet.DNA},
                "dna: take the input for DNA, even if it looks like protein.");
        explain = options.flag("--explain", "Tell on standard error which engine was picked and why.");
    }

    /** Returns the files that the primers come from. */
    List<Path> files() {
        return fileOptions.withReference(files);
    }

    /** Checks the options, reads the primers and returns the reaction. */
    public Pcr load(Console console) throws IOException {
        Pcr.Builder builder = builder();
        addFiles(builder, false, console);
        Pcr pcr = builder.build();
        pcr.notes().forEach(console::tell);
        if (explain.isGiven()) {
            console.err().println(pcr.explain());
        }
        return pcr;
    }

    public AssayPanel loadAssays(Option<String> probe, Conditions conditions, Console console) throws IOException {
        probe.needs(forward);
        Pcr.Builder builder = builder().conditions(conditions);
        if (probe.isGiven()) {
            builder.withProbe(PrimerFile.parseOligo(probe.required()));
        }
        addFiles(builder, true, console);
        AssayPanel panel = builder.buildAssays();
        panel.notes().forEach(console::tell);
        if (explain.isGiven()) {
            console.err().println(panel.explain());
        }
        return panel;
    }

    private void addFiles(Pcr.Builder builder, boolean areAssays, Console console) throws IOException {
        for (Path file : files.values()) {
            PrimerFile primers = PrimerFile.read(StandardInput.orFile(file, console), fileOptions.sheet(console));
            if (areAssays) {
                primers.checkAssays();
            }
            primers.notes().forEach(console::tell);
            primers.addTo(builder);
        }
    }

    /** Returns the builder with all options, and with the pair of the command line if there is one. */
    private Pcr.Builder builder() {
        forward.needs(reverse);
        reverse.needs(forward);
        strands.excludes(plusOnly);
        mismatches.excludes(edits);
        byPool.needs(multiplex);
        fileOptions.checkReferenceHas(files);
        if (!forward.isGiven() && !files.isGiven()) {
            throw new UsageException("no primers: give a pair with -F SEQ -R SEQ, or a file of them with -f FILE");
        }
        Pcr.Builder builder = Pcr.builder()
                .exact3Prime(exact3Prime.orElse(0))
                .strands(plusOnly.isGiven() ? Strands.PLUS : strands.orElse(Strands.BOTH))
                .ambiguity(ambiguity.orElse(Ambiguity.STRICT));
        mismatches.value().ifPresent(builder::mismatches);
        edits.value().ifPresent(builder::edits);
        anneal.value().ifPresent(builder::anneal);
        minLength.value().ifPresent(builder::minLength);
        maxLength.value().ifPresent(builder::maxLength);
        if (forward.isGiven()) {
            PrimerFile.parse(forward.required(), reverse.required()).addTo(builder);
        }
        if (byPool.isGiven()) {
            builder.byPool();
        }
        if (multiplex.isGiven()) {
            builder.multiplex();
        }
        if (circular.isGiven()) {
            builder.circular();
        }
        return builder;
    }
}
