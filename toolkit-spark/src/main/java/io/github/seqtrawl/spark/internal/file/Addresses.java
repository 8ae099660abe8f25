package io.github.seqtrawl.spark.internal.file;

import java.io.IOException;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.LocalFileSystem;
import org.apache.hadoop.fs.Path;

/** Makes Hadoop's paths from names. Hadoop itself takes whatever precedes a name's first colon for a scheme. */
public final class Addresses {
    private static final Pattern ROOT = Pattern.compile("([a-zA-Z][a-zA-Z0-9+.-]*:(//[^/]*/?|/)|/)?");

    private Addresses() {}

    /** Reads a path as the user wrote it. It has a scheme only if a slash follows the colon. */
    public static Path parse(String name) {
        return rootOf(name).isEmpty() ? new Path(null, null, name) : new Path(name);
    }

    /** Returns a name's scheme, host and first slash, or nothing if it is relative. */
    static String rootOf(String name) {
        Matcher root = ROOT.matcher(name);
        return root.lookingAt() ? root.group() : "";
    }

    public static Path child(Path folder, String name) {
        return new Path(folder, new Path(null, null, name));
    }

    /** Local files are read without Hadoop's checksum files, whose names it cannot form for a name with a colon. */
    public static FileSystem systemOf(Path path, Configuration hadoop) throws IOException {
        FileSystem system = path.getFileSystem(hadoop);
        return system instanceof LocalFileSystem local ? local.getRawFileSystem() : system;
    }
}
