package org.outlast.formats.columns.internal.cells;

import java.util.List;
import org.outlast.core.data.Dataset;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.syntax.NumberSyntax;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Reads the numbers of one table, all with one decimal mark, which an option or any one of them settles. */
public final class NumberReader {
    private static final char UNSETTLED = 0;

    /** A digit can never be met as a mark, so this lets only whole numbers through. */
    private static final char NO_MARK = '0';

    private static final String GIVEN = "--decimal says so";

    private final NumberSyntax syntax = new NumberSyntax();
    private final DataRows rows;
    private final ColumnRoles roles;
    private final int[] columns;
    private char mark = UNSETTLED;
    private String evidence = "";
    private String groupedExample = "";
    private boolean commaInDoubt;
    private boolean bareHundreds;
    private double largestWhole;
    private double largestOther;
    private String assumedExample = "";

    /** Reads the columns of numbers that these roles have. */
    public NumberReader(DataRows rows, ColumnRoles roles) {
        this.rows = rows;
        this.roles = roles;
        columns = roles.columns(Role::isNumeric);
        Options options = rows.options();
        if (options.isGiven(ColumnOptions.DECIMAL)) {
            mark = options.get(ColumnOptions.DECIMAL) == ColumnOptions.Decimal.POINT ? '.' : ',';
            evidence = GIVEN;
        }
    }

    /** Returns where a cell ends without the plus sign of a censored time. */
    static int endWithoutPlus(RawRow row, int column) {
        int from = row.start(column);
        int to = row.end(column);
        if (to > from && row.chars()[to - 1] == '+') {
            to--;
            while (to > from && CellText.isSpace(row.chars()[to - 1])) {
                to--;
            }
        }
        return to;
    }

    /** Says whether a cell is up to 15 digits, with no mark but the settled one. */
    public boolean isPlain(RawRow row, int column) {
        char allowed = mark == UNSETTLED ? NO_MARK : mark;
        return !Double.isNaN(NumberSyntax.parseShort(row.chars(), row.start(column), row.end(column), allowed));
    }

    /** Returns the number in a part of a cell, or NaN if it is none. */
    public double read(RawRow row, int column, int from, int to) {
        if (row.isNumber(column)) {
            return syntax.parse(row.chars(), from, to, '.');
        }
        if (mark == UNSETTLED) {
            double whole = NumberSyntax.parseShort(row.chars(), from, to, NO_MARK);
            if (!Double.isNaN(whole)) {
                return whole;
            }
            if (weigh(row, column, from, to)) {
                survey(row, column, from, to);
            }
        }
        double value = syntax.parse(row.chars(), from, to, mark == ',' ? ',' : '.');
        if (Double.isNaN(value)) {
            refuseOtherMark(row, column, from, to);
        } else if (syntax.wasGrouped() && groupedExample.isEmpty()) {
            groupedExample = CellText.quote(row.text(column)) + " is " + Phrases.time(value);
        }
        return value;
    }

    /** Returns the number of units in a cell, or -1 if it is empty or NA. One past the limit stands for all that are. */
    public long count(RawRow row, int column) {
        double count = read(row, column, row.start(column), row.end(column));
        if (count >= 0 && count == Math.rint(count)) {
            return (long) Math.min(count, Dataset.MAX_UNITS + 1.0);
        }
        if (CellText.isMissing(row.text(column))) {
            return -1;
        }
        throw rows.refuseValue(
                row,
                column,
                "is not a whole number of units, zero or more."
                        + (roles.has(Role.RETURNS)
                                ? ""
                                : rows.advice(row.line())
                                        .offer("If the column is no count, give {}.", Role.COUNT.to("none"))
                                        .text()));
    }

    /** Lets the numbers of a row settle the mark, if they show it. */
    public void witness(RawRow row) {
        for (int column : columns) {
            if (row.isNumber(column)) {
                // A sheet shows a stored 2350 as 2.350 where that is the custom, and "3.100+" is typed to match.
                bareHundreds |= parse(row, row.start(column), endWithoutPlus(row, column), '.') >= 100;
                continue;
            }
            TimeSyntax.Parts parts = TimeSyntax.parse(row, column);
            if (parts == null) {
                weigh(row, column, row.start(column), endWithoutPlus(row, column));
            } else {
                parts.terms().forEach(term -> weigh(row, column, term.from(), term.to()));
            }
        }
    }

    private void refuseOtherMark(RawRow row, int column, int from, int to) {
        if (!Double.isNaN(syntax.parse(row.chars(), from, to, mark == ',' ? '.' : ','))) {
            throw rows.refuseValue(
                    row,
                    column,
                    "is not a number where the decimal mark is a " + (mark == ',' ? "comma" : "point") + " (" + evidence
                            + "). Write all numbers with one mark, and name it with --decimal point or --decimal comma.");
        }
    }

    /** Settles the mark if the cell is a number with only one of them. Says whether it is two different numbers. */
    private boolean weigh(RawRow row, int column, int from, int to) {
        double withPoint = parse(row, from, to, '.');
        double withComma = parse(row, from, to, ',');
        if (mark == UNSETTLED && Double.isNaN(withPoint) != Double.isNaN(withComma)) {
            mark = Double.isNaN(withPoint) ? ',' : '.';
            evidence = rows.example(row, column);
            return false;
        }
        commaInDoubt |= withPoint > withComma;
        bareHundreds |= withPoint == withComma && withPoint >= 100 && withPoint < 1000;
        return !Double.isNaN(withPoint) && withPoint != withComma;
    }

    private void survey(RawRow doubtful, int doubtfulColumn, int from, int to) {
        rows.scan(row -> {
            witness(row);
            measure(row, doubtfulColumn);
            return mark == UNSETTLED;
        });
        if (mark != UNSETTLED) {
            return;
        }
        // A point is a decimal point, unless semicolons or a list such as 950, 1.200, 2.350 suggest otherwise.
        boolean pointInDoubt = switch (rows.origin()) {
            case COMMAS, CELLS -> false;
            case SEMICOLONS -> true;
            case SPACES, TEXT, SHEET -> bareHundreds;
        };
        if (commaInDoubt || pointInDoubt) {
            throw rows.refuseValue(
                    doubtful,
                    doubtfulColumn,
                    "could be two numbers, and no other number shows which."
                            + rows.advice(doubtful.line())
                                    .offer(
                                            "To read it as " + Phrases.time(parse(doubtful, from, to, '.'))
                                                    + ", give {}.",
                                            Suggestion.of(ColumnOptions.DECIMAL, "point"))
                                    .offer(
                                            "To read it as " + Phrases.time(parse(doubtful, from, to, ','))
                                                    + ", give {}.",
                                            Suggestion.of(ColumnOptions.DECIMAL, "comma"))
                                    .text());
        }
        mark = '.';
        if (largestWhole > largestOther) { // 80 beside 1.200 stands out; 7 between 6.143 and 8.571 does not
            assumedExample = rows.example(doubtful, doubtfulColumn);
        }
    }

    private double parse(RawRow row, int from, int to, char decimalMark) {
        return syntax.parse(row.chars(), from, to, decimalMark);
    }

    private void measure(RawRow row, int column) {
        double whole = NumberSyntax.parseShort(row.chars(), row.start(column), endWithoutPlus(row, column), NO_MARK);
        if (!Double.isNaN(whole)) {
            largestWhole = Math.max(largestWhole, whole);
            return;
        }
        double other = parse(row, row.start(column), endWithoutPlus(row, column), '.');
        if (other > largestOther) {
            largestOther = other;
        }
    }

    /** Says whether the decimal mark is a comma. */
    public boolean hasDecimalCommas() {
        return mark == ',';
    }

    /** Adds the notices of how numbers were read. */
    public void addNotices(List<Notice> notices) {
        if (mark == ',' && rows.header().size() == 1 && !evidence.equals(GIVEN)) {
            notices.add(Notice.note(
                    "decimal-commas",
                    "There is one column, so its commas were read as decimal commas (" + evidence
                            + "). If they part two columns, name both in the header."));
        }
        if (!assumedExample.isEmpty()) {
            notices.add(Notice.warning(
                    "decimal-point-assumed",
                    "Points were read as decimal points, but could mark thousands: " + assumedExample
                            + ", in a column whose largest number is whole. If they mark thousands, give --decimal"
                            + " comma; --decimal point confirms this reading."));
        }
        if (!groupedExample.isEmpty()) {
            notices.add(Notice.note(
                    "thousands-separators", "Numbers were read with thousands separators: " + groupedExample + "."));
        }
    }
}
