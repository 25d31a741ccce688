package org.fermitrap.cli;

import java.time.Duration;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.fermitrap.output.Content;
import org.fermitrap.work.Progress;

/** Shows progress on standard error once work has taken a second, so that short commands never load the bar. */
final class ProgressDisplay implements Runnable {
    private static final int DELAY_MILLIS = 1000;
    private static final int TICK_MILLIS = 200;
    private static final int WIDTH = 72;

    private final Progress progress;
    private final Terminal terminal;
    private final CountDownLatch finished = new CountDownLatch(1);
    private boolean drawn;

    private ProgressDisplay(Progress progress, Terminal terminal) {
        this.progress = progress;
        this.terminal = terminal;
    }

    static ProgressDisplay start(Progress progress, Terminal terminal) {
        ProgressDisplay display = new ProgressDisplay(progress, terminal);
        Thread thread = new Thread(display, "fermitrap-progress");
        thread.setDaemon(true);
        thread.start();
        return display;
    }

    @Override
    public void run() {
        try {
            if (!finished.await(DELAY_MILLIS, TimeUnit.MILLISECONDS)
                    && terminal.interactive().getAsBoolean()) {
                Bar.show(this);
            }
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private synchronized void draw(String line) {
        if (finished.getCount() > 0) {
            drawn = true;
            terminal.err().print("\r" + line);
            terminal.err().flush();
        }
    }

    private void wipe() {
        if (drawn) {
            draw(" ".repeat(WIDTH) + "\r");
            drawn = false;
        }
    }

    /** {@link Terminal#print} on a clean line. The bar comes back below it at its next tick. */
    synchronized boolean print(Content content) {
        wipe();
        return terminal.print(content);
    }

    synchronized void stop() {
        wipe();
        finished.countDown();
    }

    /** A class of its own, so that the library is loaded only here. */
    private static final class Bar {
        static void show(ProgressDisplay display) throws InterruptedException {
            ProgressBarBuilder builder = new ProgressBarBuilder()
                    .setTaskName("computing")
                    .setStyle(ProgressBarStyle.ASCII)
                    .setInitialMax(Math.max(1, display.progress.expected()))
                    .startsFrom(0, Duration.ofMillis(DELAY_MILLIS))
                    .setUpdateIntervalMillis(TICK_MILLIS)
                    .continuousUpdate()
                    .setConsumer(new DelegatingProgressBarConsumer(display::draw, WIDTH));
            try (ProgressBar bar = builder.build()) {
                do {
                    bar.maxHint(Math.max(1, display.progress.expected())).stepTo(display.progress.done());
                } while (!display.finished.await(TICK_MILLIS, TimeUnit.MILLISECONDS));
            }
        }
    }
}
