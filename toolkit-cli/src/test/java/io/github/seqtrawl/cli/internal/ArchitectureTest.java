package io.github.seqtrawl.cli.internal;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.base.DescribedPredicate;
import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.domain.JavaModifier;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

/** Dependencies run one way: the command uses toolkit-io, which uses toolkit-core. */
class ArchitectureTest {
    private static final String IO = "io.github.seqtrawl.io..";
    private static final String CLI = "io.github.seqtrawl.cli..";
    private static final JavaClasses PROJECT = new ClassFileImporter()
            .withImportOption(ImportOption.Predefined.DO_NOT_INCLUDE_TESTS)
            .importPackages("io.github.seqtrawl");
    private static final DescribedPredicate<JavaClass> CORE = JavaClass.Predicates.resideOutsideOfPackages(IO, CLI);

    @Test
    void coreUsesOnlyTheJdkAndNoFiles() {
        noClasses()
                .that(CORE)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(IO, CLI, "java.nio.file..", "java.nio.channels..", "java.net..")
                .orShould()
                .dependOnClassesThat()
                .resideOutsideOfPackages("java..", "io.github.seqtrawl..", "org.jspecify..", "")
                .check(PROJECT);
    }

    @Test
    void theLibraryKnowsNothingOfTheCommand() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage(CLI, "picocli..")
                .check(PROJECT);
    }

    @Test
    void theLibraryNeverPrintsOrExits() {
        noClasses()
                .that()
                .resideOutsideOfPackage(CLI)
                .should()
                .accessField(System.class, "out")
                .orShould()
                .accessField(System.class, "err")
                .orShould()
                .callMethod(System.class, "exit", int.class)
                .check(PROJECT);
    }

    @Test
    void matchersKnowNothingOfQueriesOrRecords() {
        noClasses()
                .that()
                .resideInAnyPackage("io.github.seqtrawl.internal.match..", "io.github.seqtrawl.internal.alphabet..")
                .should()
                .dependOnClassesThat()
                .resideInAnyPackage("io.github.seqtrawl.internal.query..", "io.github.seqtrawl.internal.scan..")
                .check(PROJECT);
    }

    @Test
    void noInternalTypeShowsInAPublicSignature() {
        List<String> leaks = new ArrayList<>();
        for (JavaClass type : PROJECT) {
            if (!isInternal(type) && type.getModifiers().contains(JavaModifier.PUBLIC)) {
                type.getMembers().stream()
                        .filter(member -> member.getModifiers().contains(JavaModifier.PUBLIC))
                        .filter(member ->
                                member.getAllInvolvedRawTypes().stream().anyMatch(ArchitectureTest::isInternal))
                        .forEach(member -> leaks.add(member.getFullName()));
            }
        }
        assertThat(leaks).isEmpty();
    }

    private static boolean isInternal(JavaClass type) {
        return type.getPackageName().contains(".internal");
    }
}
