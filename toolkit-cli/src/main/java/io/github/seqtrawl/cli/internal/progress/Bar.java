package io.github.seqtrawl.cli.internal.progress;

import java.time.Duration;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;

/** The text of a task's bar. Only this class loads the progress bar library. */
final class Bar implements AutoCloseable {
    private static final int WIDTH = 78;
    private static final long MEGABYTE = 1_000_000;

    final Task task;
    private final long total;
    private final ProgressBar bar;
    private volatile String line = "";

    Bar(Task task) {
        this.task = task;
        this.total = task.total();
        ProgressBarBuilder builder = new ProgressBarBuilder()
                .setTaskName(task.label)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .startsFrom(task.done(), Duration.ofNanos(System.nanoTime() - task.startNanos))
                .continuousUpdate()
                .setUpdateIntervalMillis(Integer.MAX_VALUE)
                .setConsumer(new DelegatingProgressBarConsumer(rendered -> line = rendered, WIDTH));
        if (task.countsBytes()) {
            builder.setUnit(" MB", MEGABYTE);
        }
        if (total == Task.UNKNOWN) {
            builder.setRenderer((state, width) -> {
                long seconds = state.getTotalElapsed().toSeconds();
                String amount = task.countsBytes() ? state.getCurrent() / MEGABYTE + " MB " : "";
                return task.label + " " + amount + "(" + seconds + " s) " + state.getExtraMessage();
            });
        }
        bar = builder.build();
    }

    String render() {
        bar.stepTo(total == Task.UNKNOWN ? task.done() : Math.min(total, task.done()));
        bar.setExtraMessage(task.remark());
        bar.refresh();
        return line;
    }

    @Override
    public void close() {
        bar.close();
    }
}
