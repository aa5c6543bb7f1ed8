package org.outlast.formats.columns;

import java.util.Collection;
import java.util.function.Predicate;
import org.outlast.core.RunContext;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;

/** The rows that another reader hands in, as a table. */
final class GivenRows implements RawTable {
    private static final int ROWS_BETWEEN_REPORTS = 4096;

    private final Iterable<TextRow> rows;
    private final RunContext context;

    GivenRows(Iterable<TextRow> rows, RunContext context) {
        this.rows = rows;
        this.context = context;
    }

    @Override
    public Origin origin() {
        return Origin.CELLS;
    }

    @Override
    public void scan(Predicate<RawRow> visitor) {
        long total = rows instanceof Collection<?> all ? all.size() : 0;
        long done = 0;
        RawRow row = new RawRow();
        for (TextRow given : rows) {
            if (++done % ROWS_BETWEEN_REPORTS == 0) {
                context.progress("Reading", done, total);
            }
            row.begin(given.line(), given.weight());
            for (String cell : given.cells()) {
                row.add(cell == null ? "" : cell);
            }
            if (!visitor.test(row)) {
                return;
            }
        }
    }
}
