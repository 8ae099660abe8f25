package io.github.seqtrawl.cli.internal.progress;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import io.github.seqtrawl.cli.internal.option.Console;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PrintStream;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class DisplayTest {
    private final ByteArrayOutputStream terminal = new ByteArrayOutputStream();
    private final Console console =
            new Console(InputStream.nullInputStream(), terminal, new PrintStream(terminal, true, UTF_8), true);

    @Test
    void shortWorkShowsNothing() {
        try (Display display = Display.start(console, Duration.ofHours(1))) {
            display.show(new Task("sorting", 10));
        }
        assertThat(terminal.size()).isZero();
    }

    @Test
    void theBarLeavesNoTraceAmongHitsAndNotes() throws IOException, InterruptedException {
        try (Display display = Display.start(console, Duration.ZERO)) {
            Console shared = display.console();
            Task task = new Task("sorting", 10);
            task.accept(5);
            display.show(task);
            awaitText("sorting  50%");
            shared.out().write("hit 1\n".getBytes(UTF_8));
            task.accept(4);
            awaitText("sorting  90%");
            shared.tell("a note");
            display.show(new Task("writing", Task.UNKNOWN));
            awaitText("writing (");
        }
        String visible = terminal.toString(UTF_8).replaceAll("[^\n]*\r\033\\[K", "");
        assertThat(visible).isEqualTo("hit 1\nseqtrawl: a note\n");
    }

    private void awaitText(String text) throws InterruptedException {
        while (!terminal.toString(UTF_8).contains(text)) {
            Thread.sleep(10);
        }
    }
}
