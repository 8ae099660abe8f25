package io.github.seqtrawl.bench.peers;

import io.github.seqtrawl.bench.peers.Row.Peer;
import io.github.seqtrawl.bench.peers.Shell.Usage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times whole processes of seqtrawl and its peers in turn, and checks that they find the same. */
@Command(
        name = "toolkit-bench/compare",
        description = "Time seqtrawl beside its peers. Prints a table, and draws performance.svg in FOLDER.",
        mixinStandardHelpOptions = true)
public final class Compare implements Callable<Integer> {
    private static final String DIFFERENT = "DIFFERENT";

    @Parameters(index = "0", paramLabel = "FOLDER", description = "Where the inputs are made and kept (15 GB).")
    Path folder = Path.of("");

    @Parameters(index = "1..*", paramLabel = "ROW", description = "The rows to run, such as 1 5a (default: all).")
    List<String> labels = new ArrayList<>();

    @Option(names = "--runs", description = "Timed runs of each command (default: ${DEFAULT-VALUE}).")
    int runs = 7;

    @Option(
            names = "--patience",
            description = "Seconds after which a command is not repeated (default: ${DEFAULT-VALUE}).")
    double patience = 8;

    public static void main(String[] args) {
        System.exit(new CommandLine(new Compare())
                .setExecutionExceptionHandler((failure, command, parsed) -> {
                    System.err.println("compare: " + failure.getMessage());
                    return 1;
                })
                .execute(args));
    }

    @Override
    public Integer call() throws IOException {
        List<Row> rows = Rows.ALL.stream()
                .filter(row -> labels.isEmpty() || labels.contains(row.label()))
                .toList();
        if (rows.size() < labels.size() || runs < 1) {
            throw new IllegalArgumentException("give at least one run, and rows among "
                    + Rows.ALL.stream().map(Row::label).toList());
        }
        Files.createDirectories(folder);
        Shell shell = new Shell(
                folder.toAbsolutePath(),
                Path.of(System.getProperty("seqtrawl.home", "")).toAbsolutePath());
        System.out.println(versions(rows, shell) + "\n");
        new Workloads(folder).make();
        shell.output("\"$SEQTRAWL\" --version");

        System.out.println(Result.TABLE_HEAD);
        List<Result> results = new ArrayList<>();
        for (Row row : rows) {
            for (Result result : measure(row, shell)) {
                System.out.println(result.tableLine());
                results.add(result);
            }
        }
        Files.writeString(folder.resolve("performance.svg"), Chart.svg(results));
        return results.stream().anyMatch(result -> result.hits().startsWith(DIFFERENT)) ? 1 : 0;
    }

    /** Returns the peers' versions, or says what to install. Nothing is installed here. */
    private static String versions(List<Row> rows, Shell shell) throws IOException {
        Set<String> packages = new TreeSet<>(Set.of("pigz", "ripgrep", "time"));
        rows.forEach(row -> row.peers().forEach(peer -> packages.add(peer.debianPackage())));
        List<String> versions = new ArrayList<>();
        List<String> missing = new ArrayList<>();
        for (String name : packages) {
            String status = shell.output(
                    "dpkg-query -W -f '${db:Status-Status} ${source:Upstream-Version}' " + name + " || true");
            if (status.startsWith("installed ")) {
                versions.add(name + status.substring("installed".length()));
            } else {
                missing.add(name);
            }
        }
        if (!missing.isEmpty()) {
            throw new IOException("peers are missing; as root, run: apt-get install " + String.join(" ", missing));
        }
        return "Java " + Runtime.version() + " on " + Runtime.getRuntime().availableProcessors() + " cores; "
                + String.join(", ", versions);
    }

    private List<Result> measure(Row row, Shell shell) throws IOException {
        shell.output(row.setUp());
        List<String> commands = new ArrayList<>(List.of("\"$SEQTRAWL\" " + row.arguments()));
        for (Peer peer : row.peers()) {
            shell.output(peer.setUp());
            commands.add(peer.command());
        }
        // An untimed run brings the inputs into the page cache.
        shell.time(commands.get(0), "0.out");
        List<List<Usage>> usages = new ArrayList<>();
        commands.forEach(command -> usages.add(new ArrayList<>()));
        // Taking turns spreads a drift of the machine's speed over all contenders.
        for (int run = 0; run < runs; run++) {
            for (int contender = 0; contender < commands.size(); contender++) {
                List<Usage> past = usages.get(contender);
                if (past.stream().mapToDouble(Usage::seconds).sum() <= patience) {
                    past.add(shell.time(commands.get(contender), contender + ".out"));
                }
            }
        }
        List<Result> results = new ArrayList<>();
        for (int contender = 1; contender < commands.size(); contender++) {
            Peer peer = row.peers().get(contender - 1);
            String hits = agreement(peer, contender + ".out", shell);
            results.add(new Result(row, peer, Usage.median(usages.get(0)), Usage.median(usages.get(contender)), hits));
        }
        return results;
    }

    private static String agreement(Peer peer, String peerOutput, Shell shell) throws IOException {
        if (peer.ourHits().isEmpty()) {
            return "not comparable";
        }
        shell.output("export LC_ALL=C; cat 0.out | " + peer.ourHits() + " | sort >our.hits && cat " + peerOutput + " | "
                + peer.itsHits() + " | sort >peer.hits");
        String lines = shell.output("wc -l <our.hits");
        String onlyOurs = shell.output("LC_ALL=C comm -23 our.hits peer.hits | wc -l");
        String onlyTheirs = shell.output("LC_ALL=C comm -13 our.hits peer.hits | wc -l");
        if (lines.equals("0") || !onlyOurs.equals("0") || !onlyTheirs.equals("0")) {
            return DIFFERENT + ": of " + lines + ", " + onlyOurs + " only ours; " + onlyTheirs + " only the peer's";
        }
        return lines.equals("1") ? "same count" : "same " + lines;
    }
}
