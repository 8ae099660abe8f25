package io.github.seqtrawl.cli.internal.manual;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;

class CommandReferenceTest {
    @Test
    void thePageIsTheHelp() throws IOException {
        assertThat(Path.of("../docs/commands.md"))
                .as("run .ci/update-commands after changing an option or an example")
                .hasContent(CommandReference.markdown());
    }
}
