package org.outlast.formats.columns.internal.table;

import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.outlast.core.RunContext;

/** Scans a table of plain text on one thread while another visits its rows. */
public final class ReadAhead {
    private final BatchRelay<RowBatch> relay;
    private @Nullable RowBatch filling;

    /** The row that the table is filling, which holds the text of the batch so far. */
    private RawRow source = new RawRow();

    private ReadAhead(BatchRelay<RowBatch> relay) {
        this.relay = relay;
    }

    /** Shows the visitor each row of a scan. The rows have their text and lines, and no marks. */
    public static void scan(Consumer<Predicate<RawRow>> scan, Consumer<RawRow> visitor, RunContext context) {
        if (context.threads() < 2) {
            scan.accept(row -> {
                visitor.accept(row);
                return true;
            });
        } else {
            BatchRelay.run(
                    RowBatch::new, relay -> new ReadAhead(relay).fill(scan), batch -> visit(batch, visitor), context);
        }
    }

    private void fill(Consumer<Predicate<RawRow>> scan) {
        try {
            scan.accept(this::add);
        } finally {
            pass();
        }
    }

    private boolean add(RawRow row) {
        if (row != source) {
            pass();
            source = row;
        }
        if (filling == null && (filling = relay.next()) == null) {
            return false;
        }
        row.keepFor(filling);
        if (filling.isFull()) {
            pass();
        }
        return true;
    }

    private void pass() {
        if (filling != null) {
            source.handOver(filling);
            relay.pass(filling);
            filling = null;
        }
    }

    private static boolean visit(RowBatch batch, Consumer<RawRow> visitor) {
        RawRow row = new RawRow();
        for (int i = 0; i < batch.rows; i++) {
            row.show(batch, i);
            visitor.accept(row);
        }
        batch.clear();
        return true;
    }
}
