package org.outlast.app;

import java.io.PrintStream;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.outlast.core.RunContext;

/**
 * One line on a terminal's stderr that shows work which has lasted over a second. A timer draws it, so that the seconds
 * go on counting even while the work reports nothing.
 */
final class ProgressBar implements RunContext.Listener, AutoCloseable {
    private static final int CELLS = 24;
    private static final int LONGEST_STAGE = 36;
    private static final String ERASE = "\r\033[K";

    private final PrintStream err;
    private final long start = System.nanoTime();
    private @Nullable ScheduledExecutorService timer;
    private volatile String stage = "Reading";
    private volatile double fraction;
    private boolean shown;
    private boolean closed;

    ProgressBar(PrintStream err) {
        this.err = err;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // close() ends the timer itself
    static ProgressBar on(StandardStreams streams) {
        ProgressBar bar = new ProgressBar(streams.err());
        if (streams.terminal()) {
            ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor();
            timer.scheduleWithFixedDelay(bar::draw, 1000, 100, TimeUnit.MILLISECONDS);
            bar.timer = timer;
            Runtime.getRuntime().addShutdownHook(new Thread(bar::close)); // Ctrl-C leaves a clean line.
        }
        return bar;
    }

    @Override
    public void progress(String newStage, double newFraction) {
        stage = newStage;
        fraction = newFraction;
    }

    synchronized void draw() {
        if (closed) {
            return;
        }
        String name = StandardStreams.printable(stage).replace('\n', ' ');
        int filled = (int) (Math.max(0, fraction) * CELLS);
        long seconds = TimeUnit.NANOSECONDS.toSeconds(System.nanoTime() - start);
        err.print(ERASE + "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + (int) (100 * fraction) + "% "
                + name.substring(0, Math.min(name.length(), LONGEST_STAGE)) + ", " + seconds + " s");
        err.flush();
        shown = true;
    }

    @Override
    public synchronized void close() {
        closed = true;
        if (timer != null) {
            timer.shutdownNow();
        }
        if (shown) {
            err.print(ERASE);
            err.flush();
            shown = false;
        }
    }
}
