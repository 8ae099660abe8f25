package io.github.seqtrawl.cli.internal.command;

import io.github.seqtrawl.cli.internal.command.HitOutputOptions.Search;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.cli.internal.option.Option;
import io.github.seqtrawl.cli.internal.option.Options;
import io.github.seqtrawl.cli.internal.option.UsageException;
import java.io.IOException;
import java.nio.file.Path;

/** The option that makes {@code find} ask an index in place of scanning files. */
final class IndexOption {
    final Option<Path> file;

    IndexOption(Options options) {
        file = options.path("--index FILE", "Search this index in place of sequence files.");
    }

    /** Opens the index and returns its search for a loaded query. */
    @SuppressWarnings("DoNotCallSuggester")
    Search open(QueryOptions query, InputOptions input, int threads, Console console) throws IOException {
        throw new UsageException("--index is not built yet");
    }
}
