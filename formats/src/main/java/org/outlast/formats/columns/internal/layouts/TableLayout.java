package org.outlast.formats.columns.internal.layouts;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.cells.NumberReader;
import org.outlast.formats.columns.internal.cells.StatusCodes;
import org.outlast.formats.columns.internal.cells.TimeReader;
import org.outlast.formats.columns.internal.cells.UnitConverter;
import org.outlast.formats.columns.internal.cells.UnitState;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.rows.IncompleteRows;
import org.outlast.formats.columns.internal.rows.OutcomeReader;
import org.outlast.formats.columns.internal.rows.RowOutcome;
import org.outlast.formats.columns.internal.rows.TimeMark;
import org.outlast.formats.columns.internal.rows.UnitCollector;
import org.outlast.formats.columns.internal.syntax.MeasureUnit;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.table.RawRow;

/**
 * One way to lay lifetimes out in a table. A layout is a subclass, which turns a row into units, with a static {@code
 * select} that says whether a table has this layout and gives its columns their roles. {@link TableLayouts} lists them.
 */
public abstract class TableLayout {
    final DataRows rows;
    final ColumnRoles roles;
    final NumberReader numbers;
    final UnitConverter converter;
    final TimeReader times;
    final IncompleteRows incomplete;
    final StatusCodes codes;
    final OutcomeReader outcomes;
    final UnitCollector units;

    /** Makes the readers of cells. The implied unit, if there is one, is that of ages that the layout works out. */
    TableLayout(DataRows rows, ColumnRoles roles, @Nullable MeasureUnit implied) {
        this.rows = rows;
        this.roles = roles;
        numbers = new NumberReader(rows, roles);
        converter = new UnitConverter(rows, roles, implied);
        times = new TimeReader(rows, roles, numbers, converter);
        incomplete = new IncompleteRows(rows, roles);
        codes = new StatusCodes(rows.options());
        outcomes = new OutcomeReader(
                rows, roles, roles.isSideBySide() ? ColumnRoles.NONE : roles.column(Role.STATUS), codes, incomplete);
        units = new UnitCollector(rows, roles, numbers, times, incomplete);
    }

    /** Adds the units of one row. */
    public abstract void read(RawRow row);

    /** Takes note of a row that stands for no units, but whose cells settle how others are read. */
    public void witness(RawRow row) {
        numbers.witness(row);
        converter.witness(row);
        outcomes.witness(row);
    }

    /** Says whether a cell is bare digits, with no decimal mark but the one that is settled for the table. */
    public final boolean isPlainNumber(RawRow row, int column) {
        return numbers.isPlain(row, column);
    }

    /** Returns a plain number of a column as an age in the dataset's unit. */
    public final double age(int column, double number) {
        return converter.convertImplied(column, number);
    }

    /** Adds the unit whose time is in this cell, with the status that this reader finds. Says whether there is a time. */
    final boolean readUnit(RawRow row, int column, OutcomeReader reader) {
        if (!times.read(row, column)) {
            return false;
        }
        RowOutcome outcome = reader.read(row, TimeMark.of(times.form(), row, column));
        if (outcome != null) {
            boolean before = outcome.state() == UnitState.LEFT_CENSORED && times.form() == TimeSyntax.Form.AT;
            add(row, column, outcome, before ? 0 : times.left(), times.right());
        }
        return true;
    }

    /** Adds a row's units, after making sure that their ends are of the kind that the status says. */
    final void add(RawRow row, int column, RowOutcome outcome, double left, double right) {
        UnitState state = outcome.state();
        if (state == UnitState.INTERVAL_CENSORED && left == right) {
            throw rows.refuseValue(
                    row,
                    column,
                    "is one time, but the status says that the unit failed between two. Write both, as in 100-200, or name the other end's column with --left.");
        }
        if ((state == UnitState.EXACT && left < right) || (state == UnitState.LEFT_CENSORED && left > 0)) {
            throw rows.refuse(
                    row.line(),
                    column,
                    "the unit failed between " + Phrases.time(left) + " and " + Phrases.time(right)
                            + ", but its status says " + (state == UnitState.EXACT ? "exact" : state.words())
                            + ". Put one of them right.");
        }
        units.add(row, column, outcome, left, right);
    }

    /** Makes the checks that need all rows, and adds the layout's notices. */
    void finish(List<Notice> notices) {
        outcomes.finish(notices);
    }

    /** Returns the clauses that say how failed and censored were told apart. */
    List<String> statusReading() {
        return outcomes.describe();
    }

    /** Returns the layout's words in the description of the file; may be empty. */
    String format() {
        return "";
    }

    /** Says how a column's values were read; may be empty. */
    String detail(int column) {
        return switch (roles.of(column)) {
            case STATUS -> outcomes.statusDetail();
            case CAUSE -> roles.columns(Role.CAUSE).size() > 1 ? "true = a candidate cause" : "";
            case COUNT -> "units in the row";
            case BY -> "each value is analysed apart";
            case LEFT -> "last seen running";
            case RIGHT -> "found failed";
            case ENTRY -> "first watched";
            default -> "";
        };
    }

    /** Returns the handler of rows that lack a value. */
    public final IncompleteRows incomplete() {
        return incomplete;
    }

    /** Returns the collector of the units. */
    public final UnitCollector units() {
        return units;
    }

    /** Returns what was read, with these of the columns described, and adds the notices. */
    public final Reading build(List<Integer> shown, RunContext context, List<Notice> notices) {
        finish(notices);
        numbers.addNotices(notices);
        times.addNotices(notices);
        converter.addNotices(notices);
        List<String> status = statusReading();
        return units.build(converter.unit(), context, notices)
                .withStatusReading(
                        status.isEmpty() ? "no status column, so every unit failed" : String.join("; ", status))
                .withFormat(Stream.of(numbers.hasDecimalCommas() ? "decimal commas" : "", format())
                        .filter(part -> !part.isEmpty())
                        .collect(Collectors.joining(", ")))
                .withColumns(shown.stream()
                        .map(column ->
                                new Reading.Column(rows.header().title(column), roles.word(column), detail(column)))
                        .toList());
    }
}
