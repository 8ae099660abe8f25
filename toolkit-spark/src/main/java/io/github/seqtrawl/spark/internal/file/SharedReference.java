package io.github.seqtrawl.spark.internal.file;

import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.apache.spark.SparkFiles;
import org.jspecify.annotations.Nullable;

/** The reference of CRAM files. It is read from a local disk, so each node copies one that lies elsewhere, once. */
public final class SharedReference implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final List<String> FILE_AND_INDEXES = List.of("", ".fai", ".gzi");

    private final InputFile file;
    private transient @Nullable Path local;

    public SharedReference(String name, Configuration hadoop) throws IOException {
        file = FileListing.file(name, hadoop);
    }

    public synchronized Path onLocalDisk(Configuration hadoop) throws IOException {
        if (local == null) {
            org.apache.hadoop.fs.Path remote = new org.apache.hadoop.fs.Path(file.location());
            FileSystem system = Addresses.systemOf(remote, hadoop);
            local = system instanceof RawLocalFileSystem disk
                    ? disk.pathToFile(remote).toPath()
                    : copy(system, remote);
        }
        return local;
    }

    private static Path copy(FileSystem system, org.apache.hadoop.fs.Path remote) throws IOException {
        Path folder = Files.createTempDirectory(Path.of(SparkFiles.getRootDirectory()), "seqtrawl")
                .toAbsolutePath();
        for (String suffix : FILE_AND_INDEXES) {
            Entry original = Entry.of(system, "", Addresses.child(remote.getParent(), remote.getName() + suffix));
            FileStatus status = original.status();
            if (status != null) {
                Path copy = folder.resolve("reference" + suffix);
                try (InputStream in = system.open(original.path())) {
                    Files.copy(in, copy);
                }
                // The times tell whether an index is stale.
                Files.setLastModifiedTime(copy, FileTime.fromMillis(status.getModificationTime()));
            }
        }
        return folder.resolve("reference");
    }

    /** Returns a message with the user's name for the reference in place of this node's. */
    public synchronized String reword(String message) {
        return local == null ? message : message.replace(local.toString(), file.name());
    }
}
