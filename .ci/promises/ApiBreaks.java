import japicmp.cmp.JApiCmpArchive;
import japicmp.cmp.JarArchiveComparator;
import japicmp.cmp.JarArchiveComparatorOptions;
import japicmp.config.Options;
import japicmp.filter.ClassFilter;
import japicmp.model.AccessModifier;
import japicmp.model.JApiClass;
import japicmp.model.JApiCompatibilityChange;
import japicmp.model.JApiCompatibilityChangeType;
import japicmp.output.stdout.StdoutOutputGenerator;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;

/**
 * Takes two class paths of jars, a release's and a later one. Prints what would break a user's binary or source, and
 * then exits with 1. japicmp's own command cannot allow a change for some interfaces only.
 */
public final class ApiBreaks {
    /** The interfaces that docs/library.md says are not for implementing. */
    private static final Set<String> FOR_CALLING_ONLY = Set.of(
            "io.github.seqtrawl.Hit",
            "io.github.seqtrawl.Searcher",
            "io.github.seqtrawl.enzyme.Digest",
            "io.github.seqtrawl.index.GenomeIndex",
            "io.github.seqtrawl.index.SequenceIndex",
            "io.github.seqtrawl.index.SequenceSet",
            "io.github.seqtrawl.io.SequenceInput",
            "io.github.seqtrawl.pcr.AssayPanel",
            "io.github.seqtrawl.pcr.AssayResult",
            "io.github.seqtrawl.pcr.OligoSite",
            "io.github.seqtrawl.pcr.Pcr",
            "io.github.seqtrawl.pcr.Product");

    private static final Set<JApiCompatibilityChangeType> GAINED_METHOD = Set.of(
            JApiCompatibilityChangeType.METHOD_ADDED_TO_INTERFACE,
            JApiCompatibilityChangeType.METHOD_NEW_DEFAULT,
            JApiCompatibilityChangeType.METHOD_ABSTRACT_ADDED_IN_IMPLEMENTED_INTERFACE,
            JApiCompatibilityChangeType.METHOD_DEFAULT_ADDED_IN_IMPLEMENTED_INTERFACE);

    public static void main(String[] arguments) {
        JarArchiveComparatorOptions options = new JarArchiveComparatorOptions();
        options.setAccessModifier(AccessModifier.PROTECTED);
        options.getFilters().getExcludes().add((ClassFilter) type -> type.getName().contains(".internal."));
        List<JApiClass> types = new JarArchiveComparator(options).compare(jars(arguments[0]), jars(arguments[1]));
        if (types.stream().noneMatch(type -> type.getOldClass().isPresent())) {
            throw new IllegalArgumentException("nothing to compare in " + arguments[0]);
        }
        types.stream()
                .filter(type -> FOR_CALLING_ONLY.contains(type.getFullyQualifiedName()))
                .forEach(ApiBreaks::allowGainedMethods);

        List<JApiClass> broken = new ArrayList<>(types);
        broken.removeIf(type -> type.isBinaryCompatible() && type.isSourceCompatible());
        if (!broken.isEmpty()) {
            Options printing = Options.newDefault();
            printing.setOldArchives(jars(arguments[0]));
            printing.setNewArchives(jars(arguments[1]));
            printing.setOutputOnlyModifications(true);
            System.out.print(new StdoutOutputGenerator(printing, broken).generate());
            System.exit(1);
        }
    }

    private static void allowGainedMethods(JApiClass type) {
        List<JApiCompatibilityChange> changes = new ArrayList<>(type.getCompatibilityChanges());
        type.getMethods().forEach(method -> changes.addAll(method.getCompatibilityChanges()));
        for (JApiCompatibilityChange change : changes) {
            if (GAINED_METHOD.contains(change.getType())) {
                change.setBinaryCompatible(true);
                change.setSourceCompatible(true);
            }
        }
    }

    private static List<JApiCmpArchive> jars(String classPath) {
        return Arrays.stream(classPath.split(File.pathSeparator))
                .map(jar -> new JApiCmpArchive(new File(jar), "0"))
                .toList();
    }
}
