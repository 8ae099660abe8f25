package io.github.seqtrawl.spark.internal.submit;

import io.github.seqtrawl.cli.internal.option.UsageException;
import io.github.seqtrawl.spark.internal.file.Addresses;
import java.io.IOException;
import java.util.UUID;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;

/** A new folder that is filled as a hidden draft beside its place, and renamed when complete. Only the draft is ever deleted. */
final class OutputFolder {
    private final String name;
    private final FileSystem system;
    /** The same file system as Hadoop keeps it, which closes it when the JVM is stopped. */
    private final FileSystem cached;

    private final Path target;
    private final Path draft;
    private boolean isComplete;

    OutputFolder(String name, Configuration hadoop) throws IOException {
        Path given = Addresses.parse(name);
        this.name = name;
        this.system = Addresses.systemOf(given, hadoop);
        this.cached = given.getFileSystem(hadoop);
        this.target = system.makeQualified(given);
        if (exists()) {
            throw new UsageException(name + " exists already; --output takes a new folder");
        }
        this.draft = new Path(target.getParent(), ".seqtrawl-" + UUID.randomUUID());

        if (!system.mkdirs(draft)) {
            throw new IOException(name + ": cannot be written");
        }
        cached.deleteOnExit(draft);
    }

    private boolean exists() throws IOException {
        try {
            return system.exists(target);
        } catch (IllegalArgumentException unfit) {
            throw new UsageException(name + " is not a name that its file system allows");
        }
    }

    /** Returns the address that Spark is to write to. */
    String draft() {
        return draft.toString();
    }

    void commit() throws IOException {
        isComplete = true;
        cached.cancelDeleteOnExit(draft);
        // Hadoop would move the draft into a folder that has appeared meanwhile.
        if (exists() || !system.rename(draft, target)) {
            throw new IOException(name + " has appeared meanwhile or cannot be made; the results are in " + draft);
        }
    }

    void discardDraft() {
        try {
            if (!isComplete) {
                system.delete(draft, true);
            }
        } catch (IOException ignored) {
            // The failure that led here is the one to report, and a draft blocks no other run.
        }
    }
}
