package io.github.seqtrawl.spark.internal.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import io.github.seqtrawl.io.BadInputException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class FileListingTest {
    private static final Configuration HADOOP = new Configuration();

    private final List<String> notes = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void everyOddNameIsFoundAndOpenedByFolderGlobAndName() throws IOException {
        List<String> names = Stream.of(
                        "chr1:1-500.fa",
                        "file:x.fa",
                        "a b.fa",
                        "a!.fa",
                        "a%20b.fa",
                        "100%.fa",
                        "a#b?.fa",
                        "[x].fa",
                        "{a,b}.fa",
                        "*.fa",
                        "back\\slash.fa",
                        "new\nline.fa",
                        " blank .fa")
                .sorted()
                .toList();
        for (String name : names) {
            write("run 12:30/" + name);
        }
        List<String> expected = names.stream().map(name -> "run 12:30/" + name).toList();
        for (String path : List.of("", "*", "run*/*a", "run 12:30/?*.f[a]", "{run 12:30/*a,none/*}")) {
            assertThat(list(path)).as(path).isEqualTo(expected);
        }
        for (String name : expected) {
            assertThat(list(name)).containsExactly(name);
        }
        assertThat(list("*/\\[x\\]*")).containsExactly("run 12:30/[x].fa");
        assertThat(notes).isEmpty();
    }

    @Test
    void aRelativeNameHasNoSchemeAndStaysAsItWasGiven() throws IOException {
        assertThat(Addresses.parse("chr1:1-500.fa").toUri().getScheme()).isNull();
        assertThat(FileListing.list(List.of("../examples/d*a/lambda.f?", "p?m.xml"), HADOOP, notes::add))
                .extracting(InputFile::name)
                .containsExactly("../examples/data/lambda.fa", "pom.xml");
    }

    @Test
    void companionsArePassedOverWithANoteUnlessNamedOrAlone() throws IOException {
        for (String name : List.of(
                "a.fa",
                "a.fa.fai",
                "a.dict",
                "a.fa.bwt",
                "a.rev.1.bt2",
                "a.fa.00.nsq",
                "b.fa.gz",
                "b.fa.gz.gzi",
                "b.fa.gz.md5",
                "c.bam",
                "c.bai",
                "gone.fa.fai",
                ".a.fa.crc",
                "_SUCCESS",
                "_old.fa")) {
            write(name);
        }
        assertThat(list("")).containsExactly("a.fa", "b.fa.gz", "c.bam", "gone.fa.fai");
        assertThat(notes)
                .containsExactly(
                        folder + "/a.dict and 7 more are not searched: an index or a checksum of the file beside it",
                        folder + "/_old.fa is not searched: a name that starts with '_' is Hadoop's own");
        assertThat(list("a.fa*")).containsExactly("a.fa");
        assertThat(list("a.fa.fai")).containsExactly("a.fa.fai");
    }

    @Test
    void whatCannotBeSearchedIsRefused() throws IOException {
        write("links/a.fa");
        Files.createSymbolicLink(folder.resolve("links/b.fa"), folder.resolve("gone.fa"));
        Files.createDirectory(folder.resolve("empty"));
        Map.of(
                        "links",
                        "links/b.fa: no such file",
                        "links/*",
                        "links/b.fa: no such file",
                        "empty",
                        "empty: holds no sequence file",
                        "a[.fa",
                        "a[.fa: no such file, and no glob either",
                        "{a/b",
                        "{a/b: no such file, and no glob either")
                .forEach((path, fault) -> assertThatThrownBy(() -> list(path))
                        .isInstanceOf(BadInputException.class)
                        .hasMessage(folder + "/" + fault));
        assertThatThrownBy(() -> FileListing.list(List.of("/dev/null"), HADOOP, notes::add))
                .hasMessageContaining("is a pipe or a device");
    }

    /** Writes a file that holds its own name. */
    private void write(String name) throws IOException {
        Files.createDirectories(folder.resolve(name).getParent());
        Files.writeString(folder.resolve(name), name);
    }

    private List<String> list(String path) throws IOException {
        List<String> names = new ArrayList<>();
        for (InputFile file : FileListing.list(List.of(folder + "/" + path), HADOOP, notes::add)) {
            try (InputStream in = file.open(0, file.size(), HADOOP)) {
                String name = new String(in.readAllBytes(), UTF_8);
                assertThat(file.name()).isEqualTo(folder + "/" + name);
                assertThat(file.address()).isEqualTo("file:" + file.name());
                names.add(name);
            }
        }
        return names;
    }
}
