package io.github.seqtrawl.spark.internal.submit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.cli.internal.Main;
import io.github.seqtrawl.cli.internal.option.Console;
import io.github.seqtrawl.spark.internal.file.Addresses;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.apache.spark.sql.SparkSession;

/** What a command line gave: its rows byte for byte, and its notes or error. */
record Outcome(int status, String rows, String messages) {
    static SparkSession.Builder session(String master) {
        return SparkSession.builder()
                .master(master)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.ui.enabled", "false")
                .config("spark.sql.warehouse.dir", "target/warehouse");
    }

    static Outcome onOneMachine(List<String> words) {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = Main.run(console(out, err), words.toArray(String[]::new));
        return new Outcome(status, out.toString(ISO_8859_1), err.toString(UTF_8));
    }

    /** The rows are those of the folder's parts, joined in the order of their names. */
    static Outcome onSpark(List<String> words, String folder) throws Exception {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        ByteArrayOutputStream err = new ByteArrayOutputStream();
        int status = SubmitMain.run(
                console(out, err),
                Stream.concat(words.stream(), Stream.of("-o", folder)).toArray(String[]::new));
        if (status == 0) {
            Path path = new Path(folder);
            FileSystem system = Addresses.systemOf(path, new Configuration());
            assertThat(system.exists(new Path(path, "_SUCCESS"))).isTrue();
            FileStatus[] parts = system.listStatus(path, part -> part.getName().startsWith("part-"));
            Arrays.sort(parts);
            for (FileStatus part : parts) {
                try (InputStream in = system.open(part.getPath())) {
                    in.transferTo(out);
                }
            }
        }
        return new Outcome(status, out.toString(ISO_8859_1), err.toString(UTF_8));
    }

    /** Returns the words of some options, and then some paths, which may hold blanks. */
    static List<String> words(String options, Object... paths) {
        return Stream.concat(Stream.of(options.split(" ")), Stream.of(paths).map(Object::toString))
                .toList();
    }

    private static Console console(ByteArrayOutputStream out, ByteArrayOutputStream err) {
        return new Console(InputStream.nullInputStream(), out, new PrintStream(err, true, UTF_8), false);
    }
}
