package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.option.Command;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.io.internal.index.StoredIndex;
import io.github.seqtrawl.io.internal.write.RowBuffer;
import java.io.IOException;
import java.nio.file.Path;

/** {@code seqtrawl index verify}. */
final class IndexVerifyCommand implements Command {
    private final Options options = new Options();
    private final Option<String> file = options.operands("INDEX", "An index file.");

    @Override
    public String summary() {
        return "Read a whole index and check its checksums. The exit status is 1 if it is damaged.";
    }

    @Override
    public String examples() {
        return """
                $ printf '>s\\nCCGATTACA\\n' | seqtrawl index build -o s.idx
                $ seqtrawl index verify s.idx
                s.idx: OK
                """;
    }

    @Override
    public Options options() {
        return options;
    }

    @Override
    public void run(Console console) throws IOException {
        Path path = IndexCommand.onlyFile(file);
        try (StoredIndex stored = StoredIndex.open(path);
                Progress progress = Progress.on(console)) {
            stored.verify(progress.counting("verifying", stored.fileLength()));
        }
        console.out().write(new RowBuffer().cell(path + ": OK").endRow().take());
        console.out().flush();
    }
}
