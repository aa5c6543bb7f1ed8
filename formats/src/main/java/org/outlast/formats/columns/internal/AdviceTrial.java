package org.outlast.formats.columns.internal;

import java.util.List;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.Advice;
import org.outlast.formats.columns.internal.rows.IncompleteRows;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;

/** Tries options on the first rows of a table, so that a message suggests only those that work. */
final class AdviceTrial implements DataRows.Trial {
    /** The trial within a trial, whose messages no one reads. */
    static final DataRows.Trial NONE = (options, line) -> 0;

    /** How many rows are read, unless the fault lies further on. */
    private static final int ROWS = 5000;

    private final RawTable table;
    private final BiFunction<RawTable, Options, TableHeader> findHeader;
    private final RunContext context;

    AdviceTrial(RawTable table, BiFunction<RawTable, Options, TableHeader> findHeader, RunContext context) {
        this.table = table;
        this.findHeader = findHeader;
        this.context = context.withListener((stage, fraction) -> {});
    }

    @Override
    public int score(Options options, long line) {
        AtomicBoolean cut = new AtomicBoolean();
        RawTable start = new TableStart(table, line, cut);
        Reading reading =
                ReadingPass.read(new DataRows(start, findHeader.apply(start, options), options, NONE), "", context);
        List<String> warnings = reading.notices().stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .map(Notice::code)
                // The first is what --skip-incomplete is asked for, and a value may come after the rows that were
                // tried.
                .filter(code -> !code.equals("rows-skipped") && !(cut.get() && code.equals("value-absent")))
                .toList();
        return warnings.contains(IncompleteRows.STATUS_DROPPED)
                ? Advice.HARMFUL
                : Math.min(warnings.size(), Advice.REFUSED - 1);
    }

    /** The first rows of a table, and all up to a line. */
    private static final class TableStart implements RawTable {
        private final RawTable whole;
        private final long line;
        private final AtomicBoolean cut;

        TableStart(RawTable whole, long line, AtomicBoolean cut) {
            this.whole = whole;
            this.line = line;
            this.cut = cut;
        }

        @Override
        public Origin origin() {
            return whole.origin();
        }

        @Override
        public RawTable alignedTo(long ruler) {
            return new TableStart(whole.alignedTo(ruler), line, cut);
        }

        @Override
        public void scan(Predicate<RawRow> visitor) {
            long[] seen = {0};
            whole.scan(row -> {
                boolean past = ++seen[0] > ROWS && (line <= 0 || row.line() > line);
                cut.compareAndSet(false, past);
                return !past && visitor.test(row);
            });
        }
    }
}
