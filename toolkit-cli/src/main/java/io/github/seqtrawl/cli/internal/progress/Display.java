package io.github.seqtrawl.cli.internal.progress;

import io.github.seqtrawl.cli.internal.option.Console;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import org.jspecify.annotations.Nullable;

/**
 * Draws a bar on the terminal's last line. Whatever else may reach the terminal, also through a pipe, erases the bar
 * first, and the bar comes back only after a quiet while.
 */
public final class Display implements AutoCloseable {
    private static final long MILLIS_BETWEEN_FRAMES = 100;
    private static final String ERASE_LINE = "\r\033[K";
    private static final String WRAP_OFF = "\033[?7l";
    private static final String WRAP_ON = "\033[?7h";

    private final Console plain;
    private final long delayNanos;
    private final Thread painter = new Thread("seqtrawl-progress") {
        @Override
        public void run() {
            paintUntilClosed();
        }
    };
    private volatile @Nullable Task task;
    private volatile long quietSince = System.nanoTime();
    private boolean isDrawn;
    private boolean isMidLine;
    private boolean isClosed;

    private Display(Console plain, Duration delay) {
        this.plain = plain;
        this.delayNanos = delay.toNanos();
    }

    /** Starts a display that stays empty until the terminal has been quiet for the delay. */
    public static Display start(Console console, Duration delay) {
        Display display = new Display(console, delay);
        display.painter.setDaemon(true);
        display.painter.start();
        return display;
    }

    /** Returns the console whose output keeps clear of the bar. */
    public Console console() {
        OutputStream out = outIsStored() ? plain.out() : new Erasing(plain.out());
        return new Console(
                plain.in(), out, new PrintStream(new Erasing(plain.err()), true, StandardCharsets.UTF_8), true);
    }

    public void show(Task next) {
        task = next;
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        erase();
        painter.interrupt();
    }

    private static boolean outIsStored() {
        Path out = Path.of("/dev/stdout");
        try {
            return Files.isRegularFile(out) || Files.isSameFile(out, Path.of("/dev/null"));
        } catch (IOException unknown) {
            return false;
        }
    }

    private void paintUntilClosed() {
        Bar bar = null;
        try {
            while (true) {
                Thread.sleep(MILLIS_BETWEEN_FRAMES);
                Task current = task;
                // Before the first byte, the terminal may be where the input is typed.
                if (current == null || !isQuiet() || (current.countsBytes() && current.done() == 0)) {
                    continue;
                }
                if (bar != null && !bar.task.equals(current)) {
                    bar.close();
                    bar = null;
                }
                if (bar == null) {
                    bar = new Bar(current);
                }
                draw(bar.render());
            }
        } catch (InterruptedException | OutOfMemoryError over) {
            // The work is done, or will itself report that memory ran out.
        } finally {
            if (bar != null) {
                bar.close();
            }
        }
    }

    private boolean isQuiet() {
        return System.nanoTime() - quietSince >= delayNanos;
    }

    private synchronized void draw(String line) {
        if (!isClosed && !isMidLine && isQuiet()) {
            // On a narrow terminal a line that wrapped could not be erased.
            plain.err().print(ERASE_LINE + WRAP_OFF + line + WRAP_ON);
            plain.err().flush();
            isDrawn = true;
        }
    }

    private void erase() {
        if (isDrawn) {
            plain.err().print(ERASE_LINE);
            plain.err().flush();
            isDrawn = false;
        }
    }

    private final class Erasing extends OutputStream {
        private final OutputStream target;

        Erasing(OutputStream target) {
            this.target = target;
        }

        @Override
        public void write(int value) throws IOException {
            write(new byte[] {(byte) value}, 0, 1);
        }

        @Override
        public void write(byte[] bytes, int from, int length) throws IOException {
            if (length == 0) {
                return;
            }
            synchronized (Display.this) {
                erase();
                target.write(bytes, from, length);
                isMidLine = bytes[from + length - 1] != '\n';
                quietSince = System.nanoTime();
            }
        }

        @Override
        public void flush() throws IOException {
            target.flush();
        }
    }
}
