package org.outlast.formats.columns.internal;

import org.outlast.core.data.Dataset;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Reads the cells that hold a time or a count. */
final class Times {
    private final Body body;
    private final Numbers numbers;

    Times(Body body, Numbers numbers) {
        this.body = body;
        this.numbers = numbers;
    }

    static boolean hasPlus(RawRow row, int column) {
        return !row.isEmpty(column) && row.chars()[row.end(column) - 1] == '+';
    }

    /** Returns the time, or NaN if the cell is empty or NA. */
    double time(RawRow row, int column) {
        double time = numbers.read(row, column, Numbers.endWithoutPlus(row, column));
        if (time >= 0 && time < Double.POSITIVE_INFINITY) {
            return time;
        }
        if (row.isEmpty(column) || CellText.isMissing(row.text(column))) {
            return Double.NaN;
        }
        throw body.refuseValue(row, column, fault(row.text(column), time));
    }

    private static String fault(String text, double time) {
        if (time < 0) {
            return "is negative. A time must be zero or more.";
        }
        if (time > 0 || CellText.key(text).matches("[-+]?(inf|infinity|\u221e)")) {
            return "is not finite. For a unit that never failed, give the age that it reached, as censored.";
        }
        if (DateSyntax.isDate(text)) {
            return "is a date, not an age. Name the columns of dates with --start and --end; if a spreadsheet made a date of a number, enter it again.";
        }
        if (text.matches("\\d+:\\d\\d.*")) {
            return "is a clock time. Write each age as one number, such as 12.5 for twelve and a half hours."
                    + " In a spreadsheet, multiply it by 24 and show it as a number.";
        }
        if (text.matches("[>\u2265]\\s*\\d.*|[\\d.,]+\\s*\\*")) {
            return "is not a number. A censored time is written with a plus sign, as in 12.5+.";
        }
        if (text.matches("[\\d.]+[eE]-\\d+")) {
            return "is too close to zero to be stored.";
        }
        if (text.matches("\\d.*[,;\\t]\\s*\\p{L}.*")) {
            return "is not a number. If it is several cells, give each column a name in the header.";
        }
        if (text.matches("[\\d.,]+\\s*\\p{L}+")) {
            return "is not a number. A unit belongs in the header, as in \"Time (h)\".";
        }
        return "is not a number. Put it right, or name another column with --time.";
    }

    /** Returns the count, or -1 if the cell is empty or NA. One past the limit stands for all that are. */
    long count(RawRow row, int column) {
        double count = numbers.read(row, column, row.end(column));
        if (count >= 0 && count == Math.rint(count)) {
            return (long) Math.min(count, Dataset.MAX_UNITS + 1.0);
        }
        if (CellText.isMissing(row.text(column))) {
            return -1;
        }
        throw body.refuseValue(
                row,
                column,
                "is not a whole number of units, zero or more. If the column is no count, give --count none.");
    }
}
