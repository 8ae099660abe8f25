package io.github.seqtrawl.spark.internal.file;

import io.github.seqtrawl.io.BadInputException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.GlobExpander;
import org.apache.hadoop.fs.GlobPattern;
import org.apache.hadoop.fs.Path;

/** Finds the files that a path stands for. It walks globs itself, as Hadoop's walk fails on a name with a colon. */
public final class FileListing {
    private final List<InputFile> files = new ArrayList<>();
    private final List<String> companions = new ArrayList<>();
    private final List<String> underscored = new ArrayList<>();

    private FileListing() {}

    /** Lists files, folders and globs: the paths in their order, and what each holds in the order of its names. */
    public static List<InputFile> list(List<String> paths, Configuration hadoop, Consumer<String> notes)
            throws IOException {
        FileListing listing = new FileListing();
        try {
            for (String name : paths) {
                listing.addPath(name, hadoop);
            }
        } finally {
            notePassedOver(listing.companions, "an index or a checksum of the file beside it", notes);
            notePassedOver(listing.underscored, "a name that starts with '_' is Hadoop's own", notes);
        }
        return listing.files;
    }

    /** Returns the one file that a path names. */
    static InputFile file(String name, Configuration hadoop) throws IOException {
        return named(name, hadoop).toFile();
    }

    private static Entry named(String name, Configuration hadoop) throws IOException {
        Path path = Addresses.parse(name.isEmpty() ? "." : name);
        FileSystem system = Addresses.systemOf(path, hadoop);
        return Entry.of(system, name, system.makeQualified(path));
    }

    private void addPath(String name, Configuration hadoop) throws IOException {
        if (name.isEmpty()) {
            throw new IllegalArgumentException("a path is empty");
        }
        int before = files.size();
        Entry literal = named(name, hadoop);
        List<Entry> entries = literal.status() != null ? List.of(literal) : matches(name, hadoop);
        addAll(entries);
        if (files.size() == before) {
            throw new BadInputException(name, literal.isFolder() ? "holds no sequence file" : "no such file");
        }
    }

    private void addAll(List<Entry> entries) throws IOException {
        for (Entry entry :
                entries.stream().sorted(Comparator.comparing(Entry::name)).toList()) {
            if (entry.isFolder()) {
                addAll(inputsIn(entry, child -> true));
            } else {
                files.add(entry.toFile());
            }
        }
    }

    private List<Entry> matches(String glob, Configuration hadoop) throws IOException {
        String root = Addresses.rootOf(glob);
        Map<String, Entry> matches = new TreeMap<>();
        try {
            for (String branch : GlobExpander.expand(glob.substring(root.length()))) {
                List<Entry> reached = List.of(named(root, hadoop));
                String[] steps = branch.split("/+", 0);
                for (int step = 0; step < steps.length; step++) {
                    reached = follow(reached, steps[step], step + 1 == steps.length);
                }
                reached.forEach(entry -> matches.put(entry.name(), entry));
            }
        } catch (PatternSyntaxException | org.apache.hadoop.shaded.com.google.re2j.PatternSyntaxException unfit) {
            throw new BadInputException(glob, "no such file, and no glob either", unfit);
        }
        return List.copyOf(matches.values());
    }

    private List<Entry> follow(List<Entry> reached, String step, boolean isLast) throws IOException {
        GlobPattern pattern = new GlobPattern(step);
        List<Entry> next = new ArrayList<>();
        for (Entry folder : reached.stream().filter(Entry::isFolder).toList()) {
            if (!pattern.hasWildcard()) {
                Stream.of(folder.child(step.isEmpty() ? "." : step.replaceAll("\\\\(.)", "$1")))
                        .filter(child -> child.status() != null)
                        .forEach(next::add);
            } else if (isLast) {
                next.addAll(inputsIn(folder, pattern::matches));
            } else {
                folder.children().stream()
                        .filter(child -> pattern.matches(child.path().getName()))
                        .forEach(next::add);
            }
        }
        return next;
    }

    /** Returns those of a folder's wanted entries that may be or hold sequence files. */
    private List<Entry> inputsIn(Entry folder, Predicate<String> isWanted) throws IOException {
        List<Entry> children = folder.children();
        Companions beside = new Companions(children.stream()
                .filter(child -> !child.isFolder())
                .map(child -> child.path().getName())
                .toList());
        List<Entry> inputs = new ArrayList<>();
        for (Entry child : children) {
            String name = child.path().getName();
            if (!isWanted.test(name) || name.startsWith(".") || name.equals("_SUCCESS")) {
                continue;
            }
            if (name.startsWith("_")) {
                underscored.add(child.name());
            } else if (!child.isFolder() && beside.include(name)) {
                companions.add(child.name());
            } else {
                inputs.add(child);
            }
        }
        return inputs;
    }

    private static void notePassedOver(List<String> names, String reason, Consumer<String> notes) {
        long others = names.stream().distinct().count() - 1;
        names.stream()
                .min(Comparator.naturalOrder())
                .ifPresent(first -> notes.accept(
                        first + (others > 0 ? " and " + others + " more are" : " is") + " not searched: " + reason));
    }
}
