package io.github.seqtrawl.spark.internal.file;

import io.github.seqtrawl.io.BadInputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.fs.RawLocalFileSystem;
import org.jspecify.annotations.Nullable;

/**
 * A file or folder that was named or found.
 *
 * @param name as for {@link InputFile}; the working directory's is empty
 * @param status null if there is no such file, or only a link to none
 */
record Entry(
        FileSystem system, String name, Path path, @Nullable FileStatus status) {
    static Entry of(FileSystem system, String name, Path path) throws IOException {
        try {
            return new Entry(system, name, path, system.getFileStatus(path));
        } catch (FileNotFoundException | IllegalArgumentException missingOrNoNameThere) {
            return new Entry(system, name, path, null);
        }
    }

    boolean isFolder() {
        return status != null && status.isDirectory();
    }

    Entry child(String child) throws IOException {
        return of(system, nameOf(child), Addresses.child(path, child));
    }

    private String nameOf(String child) {
        return name.isEmpty() || name.endsWith("/") ? name + child : name + "/" + child;
    }

    List<Entry> children() throws IOException {
        List<Entry> children = new ArrayList<>();
        if (system instanceof RawLocalFileSystem local) {
            // Hadoop's own listing silently leaves out broken links, and names that the locale cannot spell.
            String[] names = local.pathToFile(path).list();
            if (names == null) {
                throw new BadInputException(name, "cannot be read");
            }
            for (String child : names) {
                children.add(child(child));
            }
        } else {
            for (FileStatus child : system.listStatus(path)) {
                children.add(new Entry(system, nameOf(child.getPath().getName()), child.getPath(), child));
            }
        }
        return children;
    }

    InputFile toFile() throws BadInputException {
        if (status == null) {
            boolean isMisspelt = name.indexOf('\uFFFD') >= 0;
            throw new BadInputException(name, isMisspelt ? "not a file name in this locale" : "no such file");
        }
        if (status.isDirectory()) {
            throw new BadInputException(name, "is a directory, not a file");
        }
        // A pipe has the size 0, and would pass for an empty file.
        if (system instanceof RawLocalFileSystem local
                && !local.pathToFile(path).isFile()) {
            throw new BadInputException(name, "is a pipe or a device, and Spark reads only files");
        }
        return new InputFile(name, status.getPath().toUri(), status.getLen());
    }
}
