package io.github.seqtrawl.cli.internal.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Set;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;

/** Only {@code console} blocks are run, so no command may slip into the manual in another kind of block. */
class ShellBlocksTest {
    private static final Pattern CALL = Pattern.compile("(?m)(^|[ /])seqtrawl [a-z]");

    /** Their commands need an installation or a cluster, and the scripts in {@code .ci} stand for them. */
    private static final Set<String> CHECKED_BY_SCRIPTS = Set.of("docs/install.md", "docs/spark.md");

    @Test
    void noCommandStandsInABlockThatIsNotRun() throws IOException {
        for (Page page : Page.all()) {
            if (!CHECKED_BY_SCRIPTS.contains(page.name())) {
                assertThat(page.blocks("(?:sh|bash|shell)"))
                        .as("%s: make it a console block, on the example data", page.name())
                        .noneMatch(CALL.asPredicate());
            }
        }
    }
}
