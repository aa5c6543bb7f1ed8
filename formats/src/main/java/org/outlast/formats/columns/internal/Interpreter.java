package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Dataset;
import org.outlast.core.io.Reading;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.Head.Line;
import org.outlast.formats.columns.internal.Name.Role;
import org.outlast.formats.columns.internal.Outcomes.Mark;
import org.outlast.formats.columns.internal.Strata.Kind;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;

/** Turns the rows of a table into a reading. */
public final class Interpreter {
    private final Body body;
    private final Roles roles;
    private final Numbers numbers;
    private final Times times;
    private final @Nullable Spans spans;
    private final RowShape shape;
    private final Gaps gaps;
    private final Outcomes outcomes;
    private final Totals totals;
    private final IgnoredColumns ignored;
    private final Strata strata;
    private final WideColumns wide;
    private long rows;
    private boolean anyAboveZero;

    private Interpreter(Body body, Roles roles, Options options) {
        this.body = body;
        this.roles = roles;
        numbers = new Numbers(body, roles.numeric(), options);
        times = new Times(body, numbers);
        spans = roles.start == Roles.NONE ? null : new Spans(body, roles, numbers, options);
        shape = new RowShape(body, roles);
        gaps = new Gaps(body, roles, options);
        outcomes = new Outcomes(body, roles, gaps, options);
        totals = new Totals(body, roles);
        ignored = new IgnoredColumns(body, roles);
        strata = new Strata(body, roles, outcomes.declaredCauses());
        wide = new WideColumns(body, roles);
    }

    /** Reads a table with this layout. The format is the reader's words for the file, to which more are added. */
    public static Reading read(RawTable table, Layout layout, String format, Options options, RunContext context) {
        layout.check();
        Roles roles = Roles.select(layout, options);
        Body body = new Body(table, layout, roles);
        List<Notice> notices = new ArrayList<>();
        checkTitles(body, roles, notices);
        notices.addAll(layout.notices);
        notices.addAll(roles.notices);
        checkOutcome(body, roles, options, notices);
        Interpreter interpreter = new Interpreter(body, roles, options);
        body.readAll(interpreter::readRow);
        return interpreter.finish(format, context, notices);
    }

    /** Names the rows above the header, and makes sure that they are not data. */
    private static void checkTitles(Body body, Roles roles, List<Notice> notices) {
        List<Line> titles = body.layout.titles;
        int time = roles.times.length > 0 ? roles.times[0] : roles.start;
        boolean doubtful = false;
        for (Line title : titles) {
            if (!title.comment && NumberSyntax.isNumber(title.cell(time))) {
                doubtful = true;
                if (title.filled >= body.layout.width() && (time == 0 || title.filled > 2)) {
                    throw new InvalidInputException(body.capitalLine(title.number) + " (" + title.quoted()
                            + ") looks like data, but is above the header on " + body.line(body.layout.headerLine)
                            + ". Move the header to the top, or give --header " + body.layout.headerLine
                            + " to skip all that is above it.");
                }
            }
        }
        if (!titles.isEmpty()) {
            String message = "Skipped above the header on " + body.line(body.layout.headerLine) + ": "
                    + Phrases.list(titles.stream().map(Line::quoted).toList()) + ".";
            notices.add(doubtful ? Notice.warning("title-skipped", message) : Notice.note("title-skipped", message));
        }
    }

    /** A column named "outcome" is a status in some files and a cause in others. */
    private static void checkOutcome(Body body, Roles roles, Options options, List<Notice> notices) {
        if (roles.status != Roles.NONE
                && roles.causes.length == 0
                && roles.name(roles.status).joined().equals("outcome")
                && !roles.isGiven(Role.STATUS)
                && !roles.isGiven(Role.CAUSE)
                && !options.isGiven(ColumnOptions.FAILED)
                && StatusColumn.namesCauses(body.values(roles.status))) {
            if (!options.isGiven(ColumnOptions.CENSORED)) {
                notices.add(Notice.warning(
                        "outcome-as-cause",
                        "Column " + body.name(roles.status) + " was read as the cause of failure. It holds "
                                + CellText.quoteAll(body.values(roles.status))
                                + "; if one of these means that the unit did not fail, name it with --censored."));
            }
            roles.readStatusAsCause();
        }
    }

    private void readRow(RawRow row) {
        if (row.weight() == 0) {
            outcomes.witness(row);
            return;
        }
        rows++;
        if (!shape.isComplete(row)) {
            if (!gaps.isSkipping() || roles.wide) {
                throw shape.ragged(row.line(), row.size());
            }
            gaps.drop(row);
            return;
        }
        if (body.origin() == RawTable.Origin.SHEET && !hasOwnNumbers(row)) {
            gaps.drop(row);
            return;
        }
        ignored.see(row);
        if (roles.wide) {
            readWide(row);
        } else {
            readUnits(row);
        }
    }

    /** Refuses a worksheet's row whose time or count belongs to other rows, or says that it is to be dropped. */
    private boolean hasOwnNumbers(RawRow row) {
        for (int column : roles.numeric()) {
            if (row.isMerged(column) && column != roles.start && !row.isEmpty(column)) {
                throw body.refuse(
                        row,
                        column,
                        "the cell is merged with the one above, so its value may hold for each"
                                + " row or for all together. Unmerge it, and give each row its own value.");
            }
            if (row.isSummary(column)) {
                if (gaps.isSkipping()) {
                    return false;
                }
                throw body.refuse(
                        row,
                        column,
                        "the formula sums up other rows, so this row is not a unit."
                                + " Delete it, or give --skip-incomplete to drop it.");
            }
        }
        return true;
    }

    private void readUnits(RawRow row) {
        int column = spans == null ? roles.times[0] : roles.start;
        double time = spans == null ? times.time(row, column) : spans.read(row);
        if (Double.isNaN(time)) {
            gaps.incomplete(row, column);
            return;
        }
        long count = roles.count == Roles.NONE ? 1 : times.count(row, roles.count);
        if (count < 0) {
            gaps.incomplete(row, roles.count);
            return;
        }
        Mark mark = Mark.PLAIN;
        if (spans == null ? Times.hasPlus(row, column) : spans.isRunning(row)) {
            mark = spans == null ? Mark.PLUS : Mark.RUNNING;
        }
        Kind kind = outcomes.read(row, mark);
        if (kind != null) {
            long units = count * weight(row);
            strata.add(row, kind, time, units);
            anyAboveZero |= time > 0;
            if (roles.status == Roles.NONE) {
                totals.seeLabels(row);
                totals.seeTime(0, time, units);
            }
        }
    }

    /** Returns the row's weight, cut to where its product with a count cannot overflow. */
    private static long weight(RawRow row) {
        return Math.min(row.weight(), Dataset.MAX_UNITS + 1);
    }

    private void readWide(RawRow row) {
        if (gaps.lacksLabel(row, roles.by)) {
            gaps.incomplete(row, roles.by);
            return;
        }
        totals.seeLabels(row);
        for (int i = 0; i < roles.times.length; i++) {
            double time = times.time(row, roles.times[i]);
            if (Double.isNaN(time)) {
                wide.skip(row, i);
            } else {
                strata.add(row, wide.kind(row, i), time, weight(row));
                anyAboveZero |= time > 0;
                totals.seeTime(i, time, weight(row));
            }
        }
    }

    private Reading finish(String format, RunContext context, List<Notice> notices) {
        if (strata.isEmpty()) {
            String reason =
                    gaps.dropped() > 0 ? "every row is incomplete or has a count of 0" : "no row stands for any";
            throw new InvalidInputException(
                    "The data have no units: " + (rows == 0 ? "there are no rows under the header" : reason) + ".");
        }
        if (!anyAboveZero && body.origin() == RawTable.Origin.SHEET) { // LibreOffice keeps a library's zeros
            notices.add(Notice.warning(
                    "all-times-zero", "Every time is 0. If they are formulas, recalculate the workbook and save it."));
        }
        outcomes.finish(notices);
        totals.finish(notices);
        body.addNotices(notices);
        shape.addNotices(notices);
        numbers.addNotices(notices);
        if (spans != null) {
            spans.addNotices(notices);
        }
        gaps.addNotices(notices);
        wide.addNotices(notices);
        Reading reading = strata.build(context, notices);
        ignored.finish(reading.failures() == reading.units(), notices);
        return reading.withStatusReading(roles.wide ? wide.describe() : outcomes.describe())
                .withFormat(describe(format))
                .withColumns(columns())
                .withNotices(notices);
    }

    private String describe(String format) {
        List<String> parts = new ArrayList<>();
        if (!format.isEmpty()) {
            parts.add(format);
        }
        if (numbers.hasDecimalCommas()) {
            parts.add("decimal commas");
        }
        if (roles.wide && !roles.pooled) {
            parts.add("one column a group");
        }
        if (body.origin() != RawTable.Origin.CELLS) {
            parts.add(body.layout.isHeaderless() ? "no header" : "header on " + body.line(body.layout.headerLine));
        }
        return String.join(", ", parts);
    }

    private List<Reading.Column> columns() {
        Set<Integer> shown = new TreeSet<>(roles.used());
        shown.addAll(ignored.shown());
        List<Reading.Column> columns = new ArrayList<>();
        for (int column : shown) {
            String name = body.layout.names.get(column);
            String role = roles.roleOf(column);
            String detail = switch (role) {
                case "status" -> outcomes.statusDetail();
                case "time" -> roles.wide && !roles.pooled ? "the times of one group" : "";
                case "cause" -> roles.causes.length > 1 ? "true = a candidate cause" : "";
                case "count" -> "units in the row";
                case "by" -> "each value is analysed apart";
                default -> "";
            };
            boolean unnamed = name.isEmpty() || body.layout.isHeaderless();
            columns.add(new Reading.Column(unnamed ? "column " + (column + 1) : name, role, detail));
        }
        return columns;
    }
}
