package org.outlast.core;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * What a host lends to long work: a place to report progress, a way to be stopped, and a number of threads.
 *
 * <p>A context belongs to the thread that made it: interrupting that thread stops the work on every thread that uses
 * the context. It is safe to share between threads.
 */
public final class RunContext {
    /** Receives progress, possibly from several threads at once. */
    @FunctionalInterface
    public interface Listener {
        /** Hears that a stage is done up to a fraction from 0 to 1. */
        void progress(String stage, double fraction);
    }

    private final Thread owner;
    private final Listener listener;
    private final int threads;

    private RunContext(Thread owner, Listener listener, int threads) {
        this.owner = owner;
        this.listener = listener;
        this.threads = threads;
    }

    /** Returns a context for the calling thread that uses all cores and tells no one of its progress. */
    public static RunContext create() {
        return new RunContext(
                Thread.currentThread(),
                (stage, fraction) -> {},
                Runtime.getRuntime().availableProcessors());
    }

    /** Returns a copy that reports to the listener. */
    public RunContext withListener(Listener newListener) {
        return new RunContext(owner, newListener, threads);
    }

    /** Returns a copy that uses at most this many threads. */
    public RunContext withThreads(int count) {
        if (count < 1) {
            throw new InvalidInputException("The number of threads must be at least 1, not " + count + ".");
        }
        return new RunContext(owner, listener, count);
    }

    /** Returns how many threads the work may use. No result may depend on it. */
    public int threads() {
        return threads;
    }

    /**
     * Reports progress. Call it every few milliseconds of work.
     *
     * @throws CancellationException if the work should stop
     */
    public void progress(String stage, long done, long total) {
        checkCancelled();
        listener.progress(stage, total <= 0 ? 0 : Math.min(1, (double) done / total));
    }

    /**
     * Returns only if the work may go on.
     *
     * @throws CancellationException if the context's thread was interrupted
     */
    public void checkCancelled() {
        if (owner.isInterrupted()) {
            throw new CancellationException("Interrupted");
        }
    }

    /**
     * Runs the task for 0 to {@code count - 1} on up to {@link #threads()} threads, and reports progress after each.
     * Returns when all have ended, with their writes visible. The first failure stops the rest and is rethrown.
     */
    public void inParallel(String stage, int count, IntConsumer task) {
        AtomicLong next = new AtomicLong();
        AtomicInteger done = new AtomicInteger();
        AtomicReference<@Nullable Throwable> failure = new AtomicReference<>();
        Runnable worker = () -> {
            try {
                for (long i = next.getAndIncrement(); i < count && failure.get() == null; i = next.getAndIncrement()) {
                    checkCancelled();
                    task.accept((int) i);
                    progress(stage, done.incrementAndGet(), count);
                }
            } catch (RuntimeException | Error e) {
                failure.compareAndSet(null, e);
            }
        };
        List<CompletableFuture<Void>> others = new ArrayList<>();
        for (int i = 1; i < Math.min(threads, count); i++) {
            others.add(CompletableFuture.runAsync(worker, RunContext::startDaemon));
        }
        worker.run();
        // This join ignores interruption and keeps the flag set, which is how the other workers see it.
        others.forEach(CompletableFuture::join);
        if (failure.get() instanceof RuntimeException e) {
            throw e;
        }
        if (failure.get() instanceof Error e) {
            throw e;
        }
    }

    private static void startDaemon(Runnable work) {
        Thread thread = new Thread(work, "outlast-worker");
        thread.setDaemon(true);
        thread.start();
    }
}
