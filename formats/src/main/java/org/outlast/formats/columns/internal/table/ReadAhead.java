package org.outlast.formats.columns.internal.table;

import java.util.concurrent.ArrayBlockingQueue;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.outlast.core.RunContext;

/**
 * Scans a table of plain text on one thread while another visits its rows. The visitor sees the rows, and any fault in
 * the text, in the order of a plain scan, so no result depends on the threads.
 */
public final class ReadAhead {
    private static final int BATCHES = 4;

    private final RunContext context;
    private final BlockingQueue<RowBatch> empty = new ArrayBlockingQueue<>(BATCHES);
    private final BlockingQueue<RowBatch> filled = new ArrayBlockingQueue<>(BATCHES);
    private RowBatch filling = new RowBatch();
    private volatile boolean scanned;
    private volatile boolean visited;
    private volatile @Nullable RuntimeException fault;

    private ReadAhead(RunContext context) {
        this.context = context;
        for (int i = 1; i < BATCHES; i++) {
            empty.add(new RowBatch());
        }
    }

    /** Shows the visitor each row, until it returns false. The rows have their text and lines, and no marks. */
    public static void scan(RawTable table, Predicate<RawRow> visitor, RunContext context) {
        if (context.threads() < 2) {
            table.scan(visitor);
            return;
        }
        Thread caller = Thread.currentThread();
        ReadAhead ahead = new ReadAhead(context);
        context.withListener((stage, fraction) -> {}).inParallel("Reading", 2, task -> {
            // The calling thread scans, so that it is the one that reports progress. It takes both tasks if it is
            // quick.
            if (Thread.currentThread().equals(caller) && !ahead.scanned) {
                ahead.fill(table);
            } else {
                ahead.visit(visitor);
            }
        });
    }

    private void fill(RawTable table) {
        try {
            table.scan(this::add);
        } catch (RuntimeException e) {
            fault = e;
        } finally {
            filled.add(filling);
            scanned = true;
        }
    }

    private boolean add(RawRow row) {
        if (filling.isFull()) {
            RowBatch next = null;
            while (next == null && !visited) {
                next = poll(empty);
            }
            if (next == null) {
                return false;
            }
            filled.add(filling);
            filling = next;
        }
        row.appendTo(filling);
        return true;
    }

    private void visit(Predicate<RawRow> visitor) {
        RawRow row = new RawRow();
        try {
            while (!scanned || !filled.isEmpty()) {
                RowBatch batch = poll(filled);
                if (batch != null && !visit(batch, row, visitor)) {
                    return;
                }
            }
        } finally {
            visited = true;
        }
        RuntimeException thrown = fault;
        if (thrown != null) {
            throw thrown;
        }
    }

    private boolean visit(RowBatch batch, RawRow row, Predicate<RawRow> visitor) {
        for (int i = 0; i < batch.rows; i++) {
            row.show(batch, i);
            if (!visitor.test(row)) {
                return false;
            }
        }
        batch.clear();
        return empty.add(batch);
    }

    /** Waits only a moment, since the other thread may have ended. */
    private @Nullable RowBatch poll(BlockingQueue<RowBatch> queue) {
        context.checkCancelled();
        try {
            return queue.poll(2, TimeUnit.MILLISECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException("Interrupted");
        }
    }
}
