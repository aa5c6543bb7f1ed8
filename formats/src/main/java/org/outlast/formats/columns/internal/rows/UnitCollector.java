package org.outlast.formats.columns.internal.rows;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.io.Reading;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.cells.NumberReader;
import org.outlast.formats.columns.internal.cells.TimeReader;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.table.RawRow;

/** Adds to a unit's time and outcome all else that its row says: its labels, count and entry. Collects the result. */
public final class UnitCollector {
    /** Hears of each lifetime as it is read. */
    public interface Observer {
        /** Hears of the units whose time is in this cell. */
        void see(RawRow row, int column, Lifetime life);
    }

    private final DataRows rows;
    private final NumberReader numbers;
    private final TimeReader times;
    private final IncompleteRows incomplete;
    private final LabelReader labels;
    private final StrataBuilder strata;
    private final DroppedRows withoutRisk;
    private final int countColumn;
    private final int entryColumn;
    private final ColumnRoles roles;
    private Observer observer = (row, column, life) -> {};
    private @Nullable RowChains chains;
    private @Nullable Lifetime life;

    /** Starts with no units. */
    public UnitCollector(
            DataRows rows, ColumnRoles roles, NumberReader numbers, TimeReader times, IncompleteRows incomplete) {
        this.rows = rows;
        this.roles = roles;
        this.numbers = numbers;
        this.times = times;
        this.incomplete = incomplete;
        labels = new LabelReader(rows, roles, incomplete);
        strata = new StrataBuilder(rows, roles);
        withoutRisk = new DroppedRows(rows, roles);
        countColumn = roles.column(Role.COUNT);
        entryColumn = roles.column(Role.ENTRY);
    }

    /** Tells this observer of every lifetime from now on. */
    public void observe(Observer newObserver) {
        observer = newObserver;
    }

    /** Makes the rows of one id one unit where they chain. That holds all rows back, so it is not done unless ids repeat. */
    public void joinChains() {
        chains = new RowChains(rows, roles);
    }

    /** Returns the place of a row's units, or null if the row lacks a label and has been dropped. */
    public @Nullable GroupBuilder place(RawRow row, int column) {
        return labels.read(row, column);
    }

    /** Returns a row's weight, cut to where its product with a count cannot overflow. */
    public static long weight(RawRow row) {
        return Math.min(row.weight(), Dataset.MAX_UNITS + 1);
    }

    /** Adds a row's units, whose time is in this column: failed in (left, right], or else last seen running at the left end. */
    public void add(RawRow row, int column, RowOutcome outcome, double left, double right) {
        long count = countColumn == ColumnRoles.NONE ? 1 : numbers.count(row, countColumn);
        if (count < 0) {
            incomplete.lacks(row, countColumn);
            return;
        }
        double entry = entryColumn == ColumnRoles.NONE ? 0 : times.readAge(row, entryColumn);
        if (Double.isNaN(entry)) {
            incomplete.lacks(row, entryColumn);
            return;
        }
        GroupBuilder place = place(row, column);
        if (place == null) {
            return;
        }
        if (life == null) {
            life = new Lifetime(row.line(), place, outcome, left, right, 0);
        }
        life.set(row.line(), place, outcome, count * weight(row)).setAges(entry, left, right);
        if (entry > 0 && !isAtRisk(row, entry, life.time())) {
            return;
        }
        observer.see(row, column, life);
        if (chains == null || !chains.hold(row, life)) {
            strata.add(life);
        }
    }

    private boolean isAtRisk(RawRow row, double entry, double time) {
        if (time - entry > 1e-12 * time) { // closer times differ by rounding alone, and a dataset takes them as one
            return true;
        }
        if (entry - time > 1e-12 * entry) {
            throw rows.refuseValue(
                    row,
                    entryColumn,
                    "is after the unit's time, " + Phrases.time(time)
                            + ". Both are ages, so the entry comes first."
                            + rows.advice(row.line())
                                    .offer("If the column is no age at entry, give {}.", Role.ENTRY.to("none"))
                                    .text());
        }
        withoutRisk.add(row);
        return false;
    }

    /** Adds units that a layout has worked out for itself. */
    public void add(Lifetime units) {
        strata.add(units);
    }

    /** Returns the datasets, and adds the notices. */
    public Reading build(UnitOfTime unit, RunContext context, List<Notice> notices) {
        if (chains != null) {
            chains.release(strata::add, notices);
        }
        if (strata.isEmpty()) {
            throw new InvalidInputException("The data have no units: "
                    + (withoutRisk.count() > 0
                            ? "every entry equals its time"
                            : incomplete.anyDropped()
                                    ? "every row is incomplete or has a count of 0"
                                    : "no row stands for any")
                    + ".");
        }
        if (withoutRisk.count() > 0) {
            notices.add(Notice.warning(
                    "no-time-at-risk",
                    withoutRisk.describe("row", " for having no time at risk, since the entry equals the time")));
        }
        labels.addNotices(notices);
        Reading reading = strata.build(unit, context, notices);
        incomplete.addNotices(reading, notices);
        return reading;
    }
}
