package io.github.seqtrawl.cli.internal.option;

import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.cli.internal.command.Commands;
import io.github.seqtrawl.cli.internal.option.CommandLines.Given;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class CommandLinesTest {
    private static final String[] WORDS = {
        "-p",
        "-p",
        "ACGT",
        "a=AC",
        "-f",
        "x.fa",
        "-",
        "-m",
        "2",
        "-m2",
        "-j12",
        "-P",
        "-Pc",
        "-c2",
        "--bed",
        "--strand",
        "--strand=plus",
        "--",
        "-1",
        "--max-mismatch",
        "@file",
        "",
        "true",
        "find",
        "-h"
    };

    @Test
    void whateverTheQuickParserAcceptsPicocliReadsTheSame() throws IOException {
        Console console =
                new Console(InputStream.nullInputStream(), OutputStream.nullOutputStream(), System.err, false);
        Command find = new Commands().subcommand("find");
        Random random = new Random(1);
        int accepted = 0;
        for (int round = 0; round < 3000; round++) {
            String[] args = random.ints(random.nextInt(7), 0, WORDS.length)
                    .mapToObj(index -> WORDS[index])
                    .toArray(String[]::new);
            List<Given> quick = CommandLines.parsePlain(find.options(), args);
            if (quick != null) {
                accepted++;
                assertThat(byOption(Picocli.parse("find", find, args, console)))
                        .as(String.join(" ", args))
                        .isEqualTo(byOption(quick));
            }
        }
        assertThat(accepted).isGreaterThan(500);
    }

    private static List<String> byOption(List<Given> given) {
        return given.stream()
                .sorted(Comparator.comparing(each -> each.option().name()))
                .map(each -> each.option().name() + (each.option().kind == Option.Kind.FLAG ? "" : "=" + each.value()))
                .toList();
    }
}
