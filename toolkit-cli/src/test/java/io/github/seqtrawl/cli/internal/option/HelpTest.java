package io.github.seqtrawl.cli.internal.option;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.cli.internal.manual.Manuals;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Model.OptionSpec;

class HelpTest {
    static Stream<Named<CommandSpec>> commands() {
        return Manuals.allCommands().stream()
                .map(CommandLine::getCommandSpec)
                .map(spec -> Named.of(spec.qualifiedName(), spec));
    }

    @ParameterizedTest
    @MethodSource("commands")
    void everyOptionStandsUnderOneHeadingAndTheCommonOnesFirst(CommandSpec spec) {
        List<HelpSection> sections = HelpSection.of(spec);
        assertThat(sections)
                .as("name a new option in HelpHeading")
                .noneMatch(section -> section.title().equals(HelpSection.OTHERS));
        assertThat(sections.stream().flatMap(section -> section.options().stream()))
                .containsExactlyInAnyOrderElementsOf(spec.options().stream()
                        .filter(option -> !option.hidden())
                        .toList());
        if (sections.size() > 1) {
            List<OptionSpec> common = ((Command) spec.userObject())
                    .commonOptions().stream().map(spec.optionsMap()::get).toList();
            assertThat(sections.get(0).options()).isEqualTo(common);
        }
    }

    @Test
    void theHeadingsNameOnlyOptionsThatExist() {
        List<String> declared = commands()
                .flatMap(spec -> spec.getPayload().optionsMap().keySet().stream())
                .toList();
        assertThat(Stream.of(HelpHeading.values()).flatMap(heading -> heading.optionNames().stream()))
                .doesNotHaveDuplicates()
                .isSubsetOf(declared);
    }

    @ParameterizedTest
    @MethodSource("commands")
    void theHelpFitsAHundredColumnsWithoutWrappingAnExample(CommandSpec spec) throws IOException {
        Command command = (Command) spec.userObject();
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Console console = new Console(InputStream.nullInputStream(), out, System.err, false);
        Picocli.parse(spec.qualifiedName(), command, new String[] {"--help"}, console);
        List<String> lines = out.toString(UTF_8).lines().toList();
        assertThat(lines).allMatch(line -> line.length() <= 100);
        assertThat(lines.stream().map(String::strip))
                .containsSequence(command.examples().lines().map(String::strip).toList());
    }
}
