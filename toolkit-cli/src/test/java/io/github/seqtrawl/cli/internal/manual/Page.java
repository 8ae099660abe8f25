package io.github.seqtrawl.cli.internal.manual;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A page of the manual, by its path from the project's root. */
record Page(String name, String markdown) {
    static final Path ROOT = Path.of("..");

    /** Returns the pages in the root and under {@code docs}. */
    static List<Page> all() throws IOException {
        List<Page> pages = new ArrayList<>();
        try (Stream<Path> top = Files.list(ROOT);
                Stream<Path> docs = Files.walk(ROOT.resolve("docs"))) {
            for (Path file : Stream.concat(top, docs).sorted().toList()) {
                if (file.toString().endsWith(".md")) {
                    pages.add(new Page(ROOT.relativize(file).toString(), Files.readString(file)));
                }
            }
        }
        return pages;
    }

    /** Returns what stands between the fences of each code block in a language. */
    List<String> blocks(String language) {
        return Pattern.compile("(?ms)^ *```" + language + "\n(.*?)\n *```$")
                .matcher(markdown)
                .results()
                .map(block -> block.group(1).stripIndent())
                .toList();
    }
}
