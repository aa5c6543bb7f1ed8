package org.outlast.formats.columns.internal.cells;

import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.syntax.DateSyntax;
import org.outlast.formats.columns.internal.syntax.MeasureUnit;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Reads the cells that hold an age. It keeps what the last one said, so that reading a number allocates nothing. */
public final class TimeReader {
    private final DataRows rows;
    private final ColumnRoles roles;
    private final NumberReader numbers;
    private final UnitConverter converter;
    private TimeSyntax.Form form = TimeSyntax.Form.AT;
    private double left;
    private double right;
    private @Nullable String duration;

    /** Reads with the table's decimal mark, into its unit. */
    public TimeReader(DataRows rows, ColumnRoles roles, NumberReader numbers, UnitConverter converter) {
        this.rows = rows;
        this.roles = roles;
        this.numbers = numbers;
        this.converter = converter;
    }

    /** Reads a cell, and says whether it has a value. */
    public boolean read(RawRow row, int column) {
        if (row.isEmpty(column)) {
            return false;
        }
        int end = NumberReader.endWithoutPlus(row, column);
        double time = numbers.read(row, column, row.start(column), end);
        if (time >= 0 && time < Double.POSITIVE_INFINITY) {
            form = end < row.end(column) ? TimeSyntax.Form.AFTER : TimeSyntax.Form.AT;
            left = converter.convertBare(row, column, time);
            right = left;
        } else if (CellText.isMissing(row.text(column))) {
            return false;
        } else {
            readParts(row, column, time);
        }
        if (right == Double.POSITIVE_INFINITY) {
            throw rows.refuseValue(row, column, "is too large to be stored.");
        }
        return true;
    }

    /** Reads a cell that must be one age and no more; NaN if it has no value. */
    public double readAge(RawRow row, int column) {
        if (!read(row, column)) {
            return Double.NaN;
        }
        if (form != TimeSyntax.Form.AT) {
            throw rows.refuseValue(row, column, "is not one age, as each cell of this column must be.");
        }
        return left;
    }

    private void readParts(RawRow row, int column, double whole) {
        TimeSyntax.Parts parts = Double.isNaN(whole) ? TimeSyntax.parse(row, column) : null;
        double first = parts == null ? Double.NaN : sum(row, column, parts.first());
        double last = parts == null || parts.second().isEmpty() ? first : sum(row, column, parts.second());
        if (parts == null || Double.isNaN(first + last)) {
            throw rows.refuseValue(row, column, fault(row.text(column), whole, roles.of(column)));
        }
        if (first > last) {
            throw rows.refuseValue(row, column, "is an interval whose left end is above its right end.");
        }
        form = parts.form();
        left = form == TimeSyntax.Form.BEFORE ? 0 : first;
        right = last;
    }

    private double sum(RawRow row, int column, List<TimeSyntax.Term> terms) {
        double sum = 0;
        for (TimeSyntax.Term term : terms) {
            if (term.colons() > 0) {
                sum += duration(row, column, term);
                continue;
            }
            double value = numbers.read(row, column, term.from(), term.to());
            MeasureUnit unit = term.unit().isEmpty() ? null : converter.named(term.unit());
            if (Double.isNaN(value) || (unit == null && !term.unit().isEmpty())) {
                return Double.NaN;
            }
            sum += unit == null
                    ? converter.convertBare(row, column, value)
                    : converter.convert(row, column, value, unit);
        }
        return sum;
    }

    /** Reads {@code 36:30:00} or {@code 36:30}, or returns NaN. */
    private double duration(RawRow row, int column, TimeSyntax.Term term) {
        String text = new String(row.chars(), term.from(), term.to() - term.from());
        MeasureUnit unit = term.colons() == 1 ? converter.unitOfShortDuration(column) : MeasureUnit.of("hours");
        if (!Duration.FORM.matcher(text).matches()
                || !(term.unit().isEmpty() || unit.equals(converter.named(term.unit())))) {
            return Double.NaN;
        }
        double smallest = 0;
        for (String part : text.replace(',', '.').split(":", -1)) {
            smallest = 60 * smallest + Double.parseDouble(part);
        }
        double value = smallest / Math.pow(60, term.colons());
        if (duration == null) {
            duration =
                    CellText.quote(text) + " is " + UnitOfTime.of(unit.name()).time(value);
        }
        return converter.convert(row, column, value, unit);
    }

    /** Holds the pattern, so that it is compiled only for a table that has durations. */
    private static final class Duration {
        static final Pattern FORM = Pattern.compile("\\d{1,12}(:[0-5]\\d){1,2}([.,]\\d{1,9})?");
    }

    private static String fault(String text, double time, Role role) {
        if (time < 0) {
            return "is negative. A time must be zero or more.";
        }
        if (time > 0 || TimeSyntax.isInfinite(text.replace("-", ""))) {
            return "is not finite. For a unit that never failed, give the age that it reached, as censored.";
        }
        if (DateSyntax.isDate(text)) {
            return "is a date, not an age. Name the columns of dates with --start and --end; if a spreadsheet made a date of a number, enter it again.";
        }
        if (text.matches("\\d+:\\d\\d.*")) {
            return "is a clock time, not a duration such as 36:30:00. Write each age as a duration or as one number.";
        }
        if (text.matches("[\\d.,]+\\s*\\*")) {
            return "is not a number. A censored time is written with a plus sign, as in 12.5+.";
        }
        if (text.matches("[\\d.]+[eE]-\\d+")) {
            return "is too close to zero to be stored.";
        }
        if (text.matches("\\d.*[,;\\t]\\s*\\p{L}.*")) {
            return "is not a number. If it is several cells, give each column a name in the header.";
        }
        if (text.matches("[\\d.,]+\\s*\\p{L}+")) {
            return "is not a number, or is in a unit that is not known. If it is the unit of all times, name it with --unit.";
        }
        return "is not a number. Put it right, or name another column with --" + role.word() + ".";
    }

    /** Returns where the last cell put the failure. */
    public TimeSyntax.Form form() {
        return form;
    }

    /** Returns the last cell's age, or the left end of its interval. */
    public double left() {
        return left;
    }

    /** Returns the last cell's age, or the right end of its interval. */
    public double right() {
        return right;
    }

    /** Adds the note of how durations were read. */
    public void addNotices(List<Notice> notices) {
        if (duration != null) {
            notices.add(
                    Notice.note("durations-converted", "Times with colons were read as durations: " + duration + "."));
        }
    }
}
