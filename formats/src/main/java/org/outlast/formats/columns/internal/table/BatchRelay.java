package org.outlast.formats.columns.internal.table;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.outlast.core.RunContext;

/**
 * Carries batches from the thread that fills them to one that takes them, and back. The taker meets the batches, and
 * any fault of the filler's, in the order of a single thread, so no result depends on the threads.
 *
 * @param <B> a batch, which is used again and again
 */
public final class BatchRelay<B> {
    private static final int BATCHES = 4;

    private final Predicate<B> taker;
    private final RunContext context;
    private final BlockingQueue<B> empty = new ArrayBlockingQueue<>(BATCHES);
    private final BlockingQueue<B> filled = new ArrayBlockingQueue<>(BATCHES);
    private volatile boolean fillerEnded;
    private volatile boolean takerEnded;
    private volatile @Nullable RuntimeException fault;

    private BatchRelay(Predicate<B> taker, RunContext context) {
        this.taker = taker;
        this.context = context;
    }

    /** Runs the filler, and gives what it passes to the taker until that returns false. Says whether it never did. */
    public static <B> boolean run(
            Supplier<B> newBatch, Consumer<BatchRelay<B>> filler, Predicate<B> taker, RunContext context) {
        BatchRelay<B> relay = new BatchRelay<>(taker, context);
        for (int i = context.threads() < 2 ? 1 : BATCHES; i > 0; i--) {
            relay.empty.add(newBatch.get());
        }
        if (context.threads() < 2) {
            filler.accept(relay);
            return !relay.takerEnded;
        }
        Thread caller = Thread.currentThread();
        context.withListener((stage, fraction) -> {}).inParallel("Reading", 2, task -> {
            // The calling thread fills, so that it is the one that reports progress. It takes both tasks if it is
            // quick.
            if (Thread.currentThread().equals(caller) && !relay.fillerEnded) {
                relay.fill(filler);
            } else {
                relay.take();
            }
        });
        return !relay.takerEnded;
    }

    /** Returns a batch to fill, as the taker left it; or null if the taker wants no more. */
    public @Nullable B next() {
        B batch = null;
        while (batch == null && !takerEnded) {
            batch = poll(empty);
        }
        return batch;
    }

    /** Passes on the batch that has been filled. */
    public void pass(B batch) {
        if (context.threads() < 2) {
            give(batch);
        } else {
            filled.add(batch);
        }
    }

    private void fill(Consumer<BatchRelay<B>> filler) {
        try {
            filler.accept(this);
        } catch (RuntimeException e) {
            fault = e;
        } finally {
            fillerEnded = true;
        }
    }

    private void take() {
        while (!takerEnded && !(fillerEnded && filled.isEmpty())) {
            B batch = poll(filled);
            if (batch != null) {
                give(batch);
            }
        }
        RuntimeException thrown = fault;
        if (thrown != null && !takerEnded) {
            throw thrown;
        }
    }

    private void give(B batch) {
        boolean more = false;
        try {
            more = taker.test(batch);
        } finally {
            takerEnded = !more;
        }
        if (more) {
            empty.add(batch);
        }
    }

    /** Waits only a moment, since the other thread may have ended. */
    private @Nullable B poll(BlockingQueue<B> queue) {
        context.checkCancelled();
        try {
            return queue.poll(2, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        }
    }
}
