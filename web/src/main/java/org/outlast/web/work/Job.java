package org.outlast.web.work;

import java.io.IOException;
import java.time.Duration;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.spi.PluginFailureException;
import org.slf4j.LoggerFactory;

/** One request at work on a thread of its own. Any thread may watch it or cancel it. */
public final class Job {
    /**
     * How far the work is.
     *
     * @param stage what is being done
     * @param fraction how much of that, from 0 to 1
     */
    public record Progress(String stage, double fraction) {}

    private final Thread thread;
    private volatile boolean running = true;
    private volatile Progress progress = new Progress("Starting", 0);
    private volatile @Nullable DataView data;
    private volatile @Nullable JobResults results;
    private volatile @Nullable String problem;

    private Job(Installation installation, JobRequest request) {
        thread = new Thread(() -> work(installation, request), "outlast-job");
        thread.setDaemon(true);
    }

    /** Starts the work, and returns at once. */
    public static Job start(Installation installation, JobRequest request) {
        Job job = new Job(installation, request);
        job.thread.start();
        return job;
    }

    private void work(Installation installation, JobRequest request) {
        try {
            RunContext context =
                    RunContext.create().withListener((stage, fraction) -> progress = new Progress(stage, fraction));
            results = new JobRunner(installation, request, context).run(view -> data = view);
        } catch (CancellationException e) {
            problem = "The work was cancelled.";
        } catch (InvalidInputException | PluginFailureException e) {
            problem = String.valueOf(e.getMessage());
        } catch (IOException | RuntimeException | Error e) {
            problem = describe(e);
        } finally {
            running = false;
        }
    }

    /** Logs a failure that no one foresaw, and returns words for it. */
    public static String describe(Throwable failure) {
        LoggerFactory.getLogger(Job.class).debug("A request failed", failure);
        return failure instanceof OutOfMemoryError
                ? "The Java heap is too small for this input. Raise it with -Xmx in JAVA_OPTS."
                : "This is a defect in Outlast: " + failure + ". outlast serve --verbose shows where.";
    }

    /** Asks the work to stop. */
    public void cancel() {
        thread.interrupt();
    }

    /** Waits for the work to end, but no longer than this. */
    public void await(Duration patience) {
        try {
            thread.join(patience.toMillis());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    /** Says whether it is at work. Once it is not, it has either results or a problem. */
    public boolean isRunning() {
        return running;
    }

    /** Returns the last progress reported. */
    public Progress progress() {
        return progress;
    }

    /** Returns what became of the upload; null until that is known. */
    public @Nullable DataView data() {
        return data;
    }

    /** Returns the results; null unless it has succeeded. */
    public @Nullable JobResults results() {
        return results;
    }

    /** Returns why there are no results; null unless it has failed. */
    public @Nullable String problem() {
        return problem;
    }
}
