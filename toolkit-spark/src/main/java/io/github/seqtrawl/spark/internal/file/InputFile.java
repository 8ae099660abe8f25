package io.github.seqtrawl.spark.internal.file;

import io.github.seqtrawl.io.BadInputException;
import java.io.FileNotFoundException;
import java.io.IOException;
import java.io.InputStream;
import java.io.Serializable;
import java.net.URI;
import org.apache.commons.io.input.BoundedInputStream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FSDataInputStream;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.security.AccessControlException;

/**
 * A file on a Hadoop file system.
 *
 * @param name what one machine would call it: the path as it was given, and below that the names that were found
 */
public record InputFile(String name, URI location, long size) implements Serializable {
    /** Returns the full address, with scheme and host. */
    public String address() {
        return new Path(location).toString();
    }

    public boolean isPlainFasta(Configuration hadoop) throws IOException {
        try (InputStream in = open(0, size, hadoop)) {
            return in.read() == '>';
        }
    }

    public InputStream open(long from, long to, Configuration hadoop) throws IOException {
        FSDataInputStream in = open(hadoop);
        try {
            in.seek(from);
            return BoundedInputStream.builder()
                    .setInputStream(in)
                    .setMaxCount(to - from)
                    .get();
        } catch (IOException failure) {
            in.close();
            throw failure;
        }
    }

    private FSDataInputStream open(Configuration hadoop) throws IOException {
        Path path = new Path(location);
        try {
            return Addresses.systemOf(path, hadoop).open(path);
        } catch (FileNotFoundException | AccessControlException failure) {
            throw new BadInputException(name, "cannot be read, and every node must be able to read " + path, failure);
        }
    }
}
