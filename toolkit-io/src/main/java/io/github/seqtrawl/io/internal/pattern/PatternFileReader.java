package io.github.seqtrawl.io.internal.pattern;

import io.github.seqtrawl.internal.query.NamedPattern;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** Reads patterns from FASTA or from one pattern a line. */
public final class PatternFileReader {
    private PatternFileReader() {}

    public static List<NamedPattern> read(Path file) throws IOException {
        List<NamedPattern> patterns = new ArrayList<>();
        String name = null;
        StringBuilder letters = new StringBuilder();
        for (String line : Files.readAllLines(file)) {
            if (line.startsWith(">")) {
                if (name != null) {
                    patterns.add(new NamedPattern(name, letters.toString()));
                }
                name = line.substring(1).strip();
                letters.setLength(0);
            } else if (name != null) {
                letters.append(line.strip());
            } else if (!line.isBlank()) {
                patterns.add(new NamedPattern(line.strip(), line.strip()));
            }
        }
        if (name != null) {
            patterns.add(new NamedPattern(name, letters.toString()));
        }
        return patterns;
    }
}
