package org.outlast.core.report;

import java.lang.ref.WeakReference;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.outlast.core.chart.Chart;

/** A report's tables and charts, let go and computed again when they are wanted. */
final class RecomputedFigures {
    /** A main table up to this length is kept, since strata are compared by it. */
    private static final int ROWS_KEPT = 32;

    private final Supplier<Report> again;
    private final String summary;
    private final int tableCount;
    private final int chartCount;
    private final @Nullable Table main;
    private WeakReference<@Nullable Report> latest = new WeakReference<>(null);

    RecomputedFigures(Report whole, Supplier<Report> again) {
        this.again = again;
        summary = whole.summary();
        tableCount = whole.tables().size();
        chartCount = whole.charts().size();
        main = tableCount > 0 && whole.tables().get(0).rows().size() <= ROWS_KEPT
                ? whole.tables().get(0)
                : null;
    }

    List<Table> tables() {
        return IndexedList.of(
                tableCount,
                i -> i == 0 && main != null ? main : whole().tables().get(i));
    }

    List<Chart> charts() {
        return IndexedList.of(chartCount, i -> whole().charts().get(i));
    }

    private synchronized Report whole() {
        Report whole = latest.get();
        if (whole == null) {
            whole = again.get();
            if (!whole.summary().equals(summary)
                    || whole.tables().size() != tableCount
                    || whole.charts().size() != chartCount) {
                throw new IllegalStateException("A method gave two different reports for the same data and options");
            }
            latest = new WeakReference<>(whole);
        }
        return whole;
    }
}
