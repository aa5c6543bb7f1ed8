package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.io.Reading;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.checks.IgnoredColumnCheck;
import org.outlast.formats.columns.internal.checks.SummaryRowCheck;
import org.outlast.formats.columns.internal.checks.UnitHistoryCheck;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.layouts.TableLayout;
import org.outlast.formats.columns.internal.layouts.TableLayouts;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.rows.Lifetime;
import org.outlast.formats.columns.internal.rows.RepeatedIds;
import org.outlast.formats.columns.internal.rows.RowShapeCheck;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;
import org.outlast.formats.columns.internal.table.RowConsumer;

/** One pass over the rows of a table, which takes each through its layout and the checks. */
final class ReadingPass implements RowConsumer<Lifetime> {
    private static final Set<Role> REPEATABLE =
            EnumSet.of(Role.TIME, Role.STATUS, Role.CAUSE, Role.GROUP, Role.COUNT, Role.BY);

    private final DataRows rows;
    private final ColumnRoles roles;
    private final TableLayout layout;
    private final RowShapeCheck shape;
    private final RepeatedIds ids;
    private final SummaryRowCheck summaries;
    private final UnitHistoryCheck histories;
    private final IgnoredColumnCheck ignored;
    private final List<Notice> notices = new ArrayList<>();
    private boolean anyRow;
    private boolean anyAboveZero;
    private double time;
    private final int timeColumn;

    /** The units of the last row, if it had any. */
    private @Nullable Lifetime last;

    /** Is filled anew for each repeated row. */
    private @Nullable Lifetime repeated;

    private ReadingPass(DataRows rows, TableLayouts.Choice choice) {
        this.rows = rows;
        roles = choice.roles();
        timeColumn = roles.column(Role.TIME);
        notices.addAll(rows.header().notices(rows, firstAge()));
        notices.addAll(roles.notices());
        layout = choice.reader().apply(rows, roles);
        shape = new RowShapeCheck(rows, roles, layout.incomplete());
        ids = new RepeatedIds(rows, roles);
        summaries = new SummaryRowCheck(rows, roles);
        histories = new UnitHistoryCheck(rows, roles);
        ignored = new IgnoredColumnCheck(rows, roles);
        layout.units().observe(this::see);
    }

    private int firstAge() {
        return roles.has(Role.TIME) ? roles.column(Role.TIME) : roles.columns(Role::isNumeric)[0];
    }

    /** Reads the rows. The format is the reader's words for the file, to which more are added. */
    static Reading read(DataRows unsettled, String format, RunContext context) {
        unsettled.header().check();
        TableLayouts.Choice choice = TableLayouts.choose(unsettled);
        ColumnRoles roles = choice.roles();
        DataRows rows = unsettled.settled(
                roles.arrangement() != ColumnRoles.Arrangement.POOLED,
                !roles.of(0).isNumeric() && roles.of(0) != Role.STATUS);
        ReadingPass pass = new ReadingPass(rows, choice);
        pass.notices.addAll(rows.readAll(pass));
        String repeated = pass.ids.find();
        if (repeated != null && roles.has(Role.ENTRY)) {
            pass = new ReadingPass(rows, choice);
            pass.layout.units().joinChains();
            pass.notices.addAll(rows.readAll(pass));
        } else if (repeated != null) {
            pass.notices.add(RepeatedIds.warning(rows, roles.column(Role.ID), repeated));
        }
        return pass.finish(format, context);
    }

    @Override
    public void accept(RawRow row) {
        last = null;
        if (row.weight() == 0) {
            layout.witness(row);
            return;
        }
        anyRow = true;
        if (shape.admits(row)) {
            time = Double.NaN;
            layout.read(row);
            ids.see(row);
            summaries.see(row);
            ignored.see(row, time);
        }
    }

    /** Rows can repeat only where each is one time with labels. The checks of any other column need its every cell. */
    @Override
    public @Nullable Columns repeatable() {
        boolean repeatable = roles.arrangement() == ColumnRoles.Arrangement.LONG
                && IntStream.range(0, rows.header().size()).allMatch(column -> REPEATABLE.contains(roles.of(column)));
        List<Integer> labels = Stream.of(Role.GROUP, Role.BY)
                .flatMap(role -> roles.columns(role).stream())
                .toList();
        return repeatable && timeColumn != ColumnRoles.NONE ? new Columns(timeColumn, labels) : null;
    }

    @Override
    public @Nullable Lifetime model(RawRow row) {
        Lifetime life = last;
        return life != null
                        && life.isAtOneAge()
                        && life.time() > 0
                        && life.count() > 0
                        && shape.isUsual(row)
                        && layout.isPlainNumber(row, timeColumn)
                        && !summaries.hasSeenTotal()
                ? life.copy()
                : null;
    }

    @Override
    public boolean repeat(Lifetime labels, Lifetime rest, long line, double number) {
        double age = layout.age(timeColumn, number);
        if (!(age > 0 && age < Double.POSITIVE_INFINITY)) {
            return false;
        }
        if (repeated == null) {
            repeated = rest.copy();
        }
        repeated.setLike(labels, rest, line, age);
        summaries.count(timeColumn, repeated);
        layout.units().add(repeated);
        return true;
    }

    private void see(RawRow row, int column, Lifetime life) {
        last = life;
        time = life.time();
        anyAboveZero |= time > 0;
        summaries.see(row, column, life);
        histories.see(row, life);
    }

    private Reading finish(String format, RunContext context) {
        if (!anyRow) {
            throw new InvalidInputException("The data have no units: there are no rows under the header.");
        }
        if (!anyAboveZero
                && rows.origin() == RawTable.Origin.SHEET
                && !roles.has(Role.RETURNS)) { // LibreOffice keeps a library's zeros
            notices.add(Notice.warning(
                    "all-times-zero", "Every time is 0. If they are formulas, recalculate the workbook and save it."));
        }
        summaries.finish(notices);
        histories.finish(notices);
        shape.addNotices(notices);
        Set<Integer> shown = new TreeSet<>(ignored.shown());
        IntStream.range(0, rows.header().size())
                .filter(column -> !roles.isIgnored(column))
                .forEach(shown::add);
        Reading reading = layout.build(List.copyOf(shown), context, notices);
        notices.addAll(ignored.finish(reading.failures() == reading.units()));
        List<String> words = new ArrayList<>(List.of(format, reading.format()));
        if (rows.origin() != RawTable.Origin.CELLS) {
            words.add(
                    rows.header().isHeaderless()
                            ? "no header"
                            : "header on " + rows.line(rows.header().line()));
        }
        words.removeIf(String::isEmpty);
        return reading.withFormat(String.join(", ", words)).withNotices(notices);
    }
}
