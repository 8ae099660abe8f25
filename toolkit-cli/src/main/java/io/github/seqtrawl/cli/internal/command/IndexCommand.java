package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.CommandGroup;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.UsageException;
import java.nio.file.Path;
import java.util.List;

/** {@code seqtrawl index}. */
final class IndexCommand implements CommandGroup {
    @Override
    public String summary() {
        return "Build, describe or check an index, which answers queries without a scan.";
    }

    @Override
    public String examples() {
        return """
                Build once, then search as often as you like:
                $ printf '>s\\nCCGATTACAGGTGTAATC\\n' | seqtrawl index build -o s.idx
                $ seqtrawl find --index s.idx -p GATTACA --bed
                s  2   9   GATTACA  0  +
                s  11  18  GATTACA  0  -
                """;
    }

    @Override
    public List<String> subcommandNames() {
        return List.of("build", "info", "verify");
    }

    @Override
    public Command subcommand(String name) {
        return switch (name) {
            case "build" -> new IndexBuildCommand();
            case "info" -> new IndexInfoCommand();
            case "verify" -> new IndexVerifyCommand();
            default -> throw new IllegalArgumentException(name);
        };
    }

    /** Returns the one index file among a command's operands. */
    static Path onlyFile(Option<String> operands) {
        if (operands.values().size() != 1) {
            throw new UsageException("name one index file");
        }
        return Path.of(operands.required());
    }
}
