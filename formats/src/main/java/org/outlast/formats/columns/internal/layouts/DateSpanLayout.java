package org.outlast.formats.columns.internal.layouts;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.cells.DateReader;
import org.outlast.formats.columns.internal.cells.UnitConverter;
import org.outlast.formats.columns.internal.cells.UnitState;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.Advice;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.roles.RoleSearch;
import org.outlast.formats.columns.internal.rows.RowOutcome;
import org.outlast.formats.columns.internal.rows.TimeMark;
import org.outlast.formats.columns.internal.syntax.DateSyntax;
import org.outlast.formats.columns.internal.syntax.MeasureUnit;
import org.outlast.formats.columns.internal.syntax.NumberSyntax;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Ages from a start and an end: the days between two dates, or the difference of two meter readings. */
final class DateSpanLayout extends TableLayout {
    /** A spreadsheet's number for 1 January 1970. */
    private static final int SERIAL_EPOCH = 25_569;

    /** What the two columns hold. */
    private enum Cells {
        DATES,
        SERIALS,
        READINGS
    }

    private final int start;
    private final int end;
    private final Cells cells;
    private final @Nullable String asOf;
    private final DateReader dates;
    private long endsAfterAsOf;

    DateSpanLayout(DataRows rows, ColumnRoles roles) {
        this(rows, roles, cells(rows, roles.column(Role.START)));
    }

    private DateSpanLayout(DataRows rows, ColumnRoles roles, Cells cells) {
        super(rows, roles, cells == Cells.READINGS ? meterUnit(rows.header(), roles) : MeasureUnit.of("days"));
        this.cells = cells;
        start = roles.column(Role.START);
        end = roles.column(Role.END);
        asOf = rows.options().find(ColumnOptions.AS_OF).map(String::strip).orElse(null);
        dates = new DateReader(rows, start, end);
    }

    static Optional<ColumnRoles> select(DataRows rows, ColumnRoles given) {
        if (!given.has(Role.START) && !given.has(Role.END) && !rows.options().isGiven(ColumnOptions.AS_OF)) {
            return Optional.empty();
        }
        if (!given.has(Role.START) || !given.has(Role.END)) {
            throw new InvalidInputException(
                    "Dates need both --start and --end. " + rows.header().listed());
        }
        given.forbid("--start and --end", Role.TIME, Role.LEFT, Role.RIGHT, Role.CENSORED_TIME, Role.UNIT_COLUMN);
        return Optional.of(new RoleSearch(rows).describingUnits(given));
    }

    private static @Nullable MeasureUnit meterUnit(TableHeader header, ColumnRoles roles) {
        MeasureUnit first = UnitConverter.headerUnit(header, roles.column(Role.START), false);
        MeasureUnit last = UnitConverter.headerUnit(header, roles.column(Role.END), false);
        if (first != null && last != null && !first.equals(last)) {
            throw new InvalidInputException(
                    "The start is in " + first.name() + " and the end in " + last.name() + ". Give both in one unit.");
        }
        return last == null ? first : last;
    }

    /** The first start says what the columns hold. Numbers of the years 1954 to 2119 beside an as-of date are days. */
    private static Cells cells(DataRows rows, int start) {
        List<String> first = new ArrayList<>();
        rows.scan(row -> CellText.isMissing(row.text(start)) || !first.add(row.text(start)));
        if (first.isEmpty() || !NumberSyntax.isNumber(first.get(0)) || DateSyntax.isDate(first.get(0))) {
            return Cells.DATES;
        }
        double number = NumberSyntax.parse(first.get(0).replace(',', '.'), '.');
        boolean byDate = rows.options()
                .find(ColumnOptions.AS_OF)
                .map(String::strip)
                .filter(DateSyntax::isDate)
                .isPresent();
        return byDate && number >= 20_000 && number < 80_000 ? Cells.SERIALS : Cells.READINGS;
    }

    @Override
    public void witness(RawRow row) {
        super.witness(row);
        dates.narrow(row);
    }

    @Override
    public void read(RawRow row) {
        if (CellText.isMissing(row.text(start))) {
            incomplete.lacks(row, start);
            return;
        }
        boolean running =
                CellText.isMissing(row.text(end)) || (cells == Cells.READINGS && TimeSyntax.isInfinite(row.text(end)));
        double age = cells == Cells.DATES ? days(row, running) : difference(row, running);
        if (age < 0) {
            throw rows.refuseValue(
                    row,
                    start,
                    "is after " + (running ? "--as-of " + asOf : "the end, " + CellText.quote(row.text(end))) + ".");
        }
        RowOutcome outcome = outcomes.read(row, running ? TimeMark.NO_END : TimeMark.PLAIN);
        if (outcome != null) {
            double time = converter.convertImplied(end, age);
            add(row, end, outcome, outcome.state() == UnitState.LEFT_CENSORED ? 0 : time, time);
        }
    }

    private String asOf(RawRow row) {
        if (asOf != null) {
            return asOf;
        }
        String problem = "there is no end. If the unit is still running, give the ";
        if (cells == Cells.DATES) {
            throw rows.refuse(row.line(), end, problem + "date up to which it has run, as in --as-of 2024-12-31.");
        }
        Suggestion interval = rows.suggest(Role.LEFT, start)
                .and(rows.suggest(Role.RIGHT, end))
                .replacing(Role.START, Role.END);
        Advice advice = rows.advice(row.line());
        throw rows.refuse(
                row.line(),
                end,
                problem + "reading or date up to which it has run with --as-of."
                        + (advice.reads(interval)
                                ? advice.offer("If each failure lies between the two columns, give {}.", interval)
                                        .text()
                                : ""));
    }

    private double days(RawRow row, boolean running) {
        long first = dates.read(row, start);
        long last = running ? dates.asOf(asOf(row)) : dates.read(row, end);
        if (asOf != null && last >= dates.asOf(asOf) + DateSyntax.DAY) {
            endsAfterAsOf += row.weight();
        }
        return (double) (last - first) / DateSyntax.DAY;
    }

    private double difference(RawRow row, boolean running) {
        double limit =
                cells == Cells.SERIALS ? SERIAL_EPOCH + (double) dates.asOf(asOf(row)) / DateSyntax.DAY : Double.NaN;
        double last = !running ? number(row, end) : cells == Cells.SERIALS ? limit : NumberSyntax.parse(asOf(row), '.');
        if (!Double.isFinite(last)) {
            throw new InvalidInputException(
                    "--as-of must be a number, since column " + rows.name(start) + " holds numbers and not dates.");
        }
        endsAfterAsOf += last >= limit + 1 ? row.weight() : 0;
        // In decimal, so that 1000.3 - 1000.1 ties with 0.2.
        double age = BigDecimal.valueOf(last)
                .subtract(BigDecimal.valueOf(number(row, start)))
                .doubleValue();
        if (Double.isInfinite(age)) {
            throw rows.refuseValue(row, end, "is too far from the start.");
        }
        return age;
    }

    private double number(RawRow row, int column) {
        double value = numbers.read(row, column, row.start(column), row.end(column));
        if (!Double.isFinite(value) || DateSyntax.isDate(row.text(column))) {
            throw rows.refuseValue(
                    row, column, "is not a plain number, as the first start is. Use dates or numbers, not both.");
        }
        return value;
    }

    @Override
    void finish(List<Notice> notices) {
        super.finish(notices);
        String span = " from column " + rows.name(start) + " to column " + rows.name(end);
        notices.add(Notice.note(
                "times-from-dates",
                switch (cells) {
                    case DATES -> "Times are the days" + span + dates.describeOrder() + ".";
                    case SERIALS ->
                        "Times are the days" + span
                                + ", whose numbers were read as Excel's dates: 45292 is 2024-01-01.";
                    case READINGS -> "Times are the differences" + span + ", which hold numbers and not dates.";
                }));
        dates.addNotices(notices);
        if (endsAfterAsOf > 0) {
            notices.add(
                    Notice.warning(
                            "end-after-as-of",
                            "The end is after --as-of " + asOf + " in " + Phrases.count(endsAfterAsOf, "row")
                                    + ". If the records run past that date, units still running are older than they were taken to be."));
        }
    }

    @Override
    List<String> statusReading() {
        List<String> parts = new ArrayList<>(outcomes.describe());
        if (outcomes.hasMet(TimeMark.NO_END)) {
            parts.add("no end in column " + rows.name(end) + " = censored");
        }
        return parts;
    }
}
