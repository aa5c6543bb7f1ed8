package org.outlast.formats.columns.internal;

import java.util.List;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Reads the numbers of one table, all with one decimal mark, which an option or any one of them settles. */
final class Numbers {
    private static final char UNSETTLED = 0;

    /** A digit can never be met as a mark, so this lets only whole numbers through. */
    private static final char NO_MARK = '0';

    private static final String GIVEN = "--decimal says so";

    private final NumberSyntax syntax = new NumberSyntax();
    private final Body body;
    private final int[] columns;
    private char mark = UNSETTLED;
    private String evidence = "";
    private String groupedExample = "";
    private boolean commaInDoubt;
    private boolean bareHundreds;
    private double largestWhole;
    private double largestOther;
    private String assumedExample = "";

    Numbers(Body body, int[] columns, Options options) {
        this.body = body;
        this.columns = columns;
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

    /** Returns the number in a cell up to this end, or NaN if it is none. */
    double read(RawRow row, int column, int to) {
        int from = row.start(column);
        if (row.isNumber(column)) {
            return syntax.parse(row.chars(), from, to, '.');
        }
        if (mark == UNSETTLED) {
            double whole = NumberSyntax.parseShort(row.chars(), from, to, NO_MARK);
            if (!Double.isNaN(whole)) {
                return whole;
            }
            if (weigh(row, column)) {
                survey(row, column);
            }
        }
        double value = syntax.parse(row.chars(), from, to, mark == ',' ? ',' : '.');
        if (Double.isNaN(value)) {
            refuseOtherMark(row, column, to);
        } else if (syntax.wasGrouped() && groupedExample.isEmpty()) {
            groupedExample = CellText.quote(row.text(column)) + " is " + Phrases.time(value);
        }
        return value;
    }

    private void refuseOtherMark(RawRow row, int column, int to) {
        if (!Double.isNaN(syntax.parse(row.chars(), row.start(column), to, mark == ',' ? '.' : ','))) {
            throw body.refuseValue(
                    row,
                    column,
                    "is not a number where the decimal mark is a " + (mark == ',' ? "comma" : "point") + " (" + evidence
                            + "). Write all numbers with one mark, and name it with --decimal point or --decimal comma.");
        }
    }

    /** Settles the mark if the cell is a number with only one of them. Says whether it is two different numbers. */
    private boolean weigh(RawRow row, int column) {
        double withPoint = parse(row, column, '.');
        double withComma = parse(row, column, ',');
        if (Double.isNaN(withPoint) != Double.isNaN(withComma)) {
            mark = Double.isNaN(withPoint) ? ',' : '.';
            evidence = body.example(row, column);
            return false;
        }
        commaInDoubt |= withPoint > withComma;
        bareHundreds |= withPoint == withComma && withPoint >= 100 && withPoint < 1000;
        return !Double.isNaN(withPoint) && withPoint != withComma;
    }

    private void survey(RawRow doubtful, int doubtfulColumn) {
        body.scan(row -> {
            for (int column : columns) {
                if (row.isNumber(column)) {
                    // A sheet shows a stored 2350 as 2.350 where that is the custom, and "3.100+" is typed to match.
                    bareHundreds |= parse(row, column, '.') >= 100;
                } else if (mark == UNSETTLED) {
                    weigh(row, column);
                }
            }
            measure(row, doubtfulColumn);
            return mark == UNSETTLED;
        });
        if (mark != UNSETTLED) {
            return;
        }
        // A point is a decimal point, unless semicolons or a list such as 950, 1.200, 2.350 suggest otherwise.
        boolean pointInDoubt = switch (body.origin()) {
            case COMMAS, CELLS -> false;
            case SEMICOLONS -> true;
            case SPACES, TEXT, SHEET -> bareHundreds;
        };
        if (commaInDoubt || pointInDoubt) {
            throw body.refuseValue(
                    doubtful,
                    doubtfulColumn,
                    "could be two numbers, and no other number shows which. Give --decimal point to read it as "
                            + Phrases.time(parse(doubtful, doubtfulColumn, '.'))
                            + ", or --decimal comma to read it as "
                            + Phrases.time(parse(doubtful, doubtfulColumn, ',')) + ".");
        }
        mark = '.';
        if (largestWhole > largestOther) { // 80 beside 1.200 stands out; 7 between 6.143 and 8.571 does not
            assumedExample = body.example(doubtful, doubtfulColumn);
        }
    }

    private double parse(RawRow row, int column, char decimalMark) {
        return syntax.parse(row.chars(), row.start(column), endWithoutPlus(row, column), decimalMark);
    }

    private void measure(RawRow row, int column) {
        double whole = NumberSyntax.parseShort(row.chars(), row.start(column), endWithoutPlus(row, column), NO_MARK);
        if (!Double.isNaN(whole)) {
            largestWhole = Math.max(largestWhole, whole);
            return;
        }
        double other = parse(row, column, '.');
        if (other > largestOther) {
            largestOther = other;
        }
    }

    boolean hasDecimalCommas() {
        return mark == ',';
    }

    void addNotices(List<Notice> notices) {
        if (mark == ',' && body.layout.names.size() == 1 && !evidence.equals(GIVEN)) {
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
