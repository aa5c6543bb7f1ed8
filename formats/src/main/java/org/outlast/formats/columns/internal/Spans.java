package org.outlast.formats.columns.internal;

import java.math.BigDecimal;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.ColumnOptions.DateOrder;
import org.outlast.formats.columns.internal.DateSyntax.Moment;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Ages from a start and an end: the days between two dates, or the difference of two numbers. */
final class Spans {
    private final Body body;
    private final Numbers numbers;
    private final int start;
    private final int end;
    private final @Nullable String asOf;
    private final Set<DateOrder> orders = EnumSet.allOf(DateOrder.class);
    private final boolean orderGiven;
    private final boolean dates;
    private final SwappedDates swappedStarts;
    private final SwappedDates swappedEnds;
    private boolean orderMatters;
    private @Nullable Moment asOfDate;
    private @Nullable Boolean offsets;
    private long endsAfterAsOf;

    Spans(Body body, Roles roles, Numbers numbers, Options options) {
        this.body = body;
        this.numbers = numbers;
        start = roles.start;
        end = roles.end;
        swappedStarts = new SwappedDates(body, start);
        swappedEnds = new SwappedDates(body, end);
        asOf = options.find(ColumnOptions.AS_OF).map(String::strip).orElse(null);
        orderGiven = options.isGiven(ColumnOptions.DATE_ORDER);
        if (orderGiven) {
            orders.retainAll(Set.of(options.get(ColumnOptions.DATE_ORDER)));
        }
        dates = startsWithDate();
    }

    private boolean startsWithDate() {
        boolean[] found = {true};
        body.scan(row -> {
            String text = row.text(start);
            found[0] = !NumberSyntax.isNumber(text) || DateSyntax.isDate(text);
            return CellText.isMissing(text);
        });
        return found[0];
    }

    /** Says whether the unit has no end, and so is still running. */
    boolean isRunning(RawRow row) {
        return CellText.isMissing(row.text(end));
    }

    /** Returns the age, or NaN if the row has no start. */
    double read(RawRow row) {
        if (CellText.isMissing(row.text(start))) {
            return Double.NaN;
        }
        boolean running = isRunning(row);
        double age = dates ? days(row, running) : difference(row, running);
        if (age < 0) {
            throw body.refuseValue(
                    row,
                    start,
                    "is after " + (running ? "--as-of " + asOf : "the end, " + CellText.quote(row.text(end))) + ".");
        }
        return age;
    }

    private String asOf(RawRow row) {
        if (asOf == null) {
            throw body.refuse(
                    row,
                    end,
                    "there is no end. If the unit is still running, give the date up to which it has run, as in "
                            + (dates ? "--as-of 2024-12-31." : "--as-of NUMBER."));
        }
        return asOf;
    }

    private double difference(RawRow row, boolean running) {
        double last = running ? NumberSyntax.parse(asOf(row), '.') : number(row, end);
        if (!Double.isFinite(last)) {
            throw new InvalidInputException("--as-of must be a number, since column " + body.name(start)
                    + " holds numbers and not dates. If they are a spreadsheet's day numbers, format them as dates.");
        }
        // In decimal, so that 1000.3 - 1000.1 ties with 0.2.
        double age = BigDecimal.valueOf(last)
                .subtract(BigDecimal.valueOf(number(row, start)))
                .doubleValue();
        if (Double.isInfinite(age)) {
            throw body.refuseValue(row, end, "is too far from the start.");
        }
        return age;
    }

    private double number(RawRow row, int column) {
        double value = numbers.read(row, column, row.end(column));
        if (!Double.isFinite(value) || DateSyntax.isDate(row.text(column))) {
            throw body.refuseValue(
                    row, column, "is not a plain number, as the first start is. Use dates or numbers, not both.");
        }
        return value;
    }

    private double days(RawRow row, boolean running) {
        long first = moment(row, start);
        long last = running ? asOfMillis(asOf(row)) : moment(row, end);
        if (asOf != null && last >= asOfMillis(asOf) + DateSyntax.DAY) {
            endsAfterAsOf += row.weight();
        }
        return (double) (last - first) / DateSyntax.DAY;
    }

    private long asOfMillis(String text) {
        if (asOfDate == null) {
            Set<Moment> readings = readings(text, orderGiven ? orders : EnumSet.allOf(DateOrder.class));
            if (readings.size() != 1) {
                throw new InvalidInputException("--as-of must be a date with its year first, such as 2024-12-31, not "
                        + CellText.quote(text) + ".");
            }
            asOfDate = readings.iterator().next();
        }
        return asOfDate.millis();
    }

    private long moment(RawRow row, int column) {
        String text = row.text(column);
        Set<Moment> readings = readings(text, orders);
        if (readings.size() > 1) {
            survey();
            readings = readings(text, orders);
        }
        if (readings.size() > 1) {
            throw body.refuseValue(
                    row,
                    column,
                    "could be more than one date, and no other date shows which. Give "
                            + String.join(
                                    " or ", orders.stream().map(Spans::option).toList()) + ".");
        }
        if (readings.isEmpty()) {
            throw body.refuseValue(row, column, notADate(text));
        }
        narrow(text);
        Moment moment = readings.iterator().next();
        if (offsets != null && offsets != moment.hasOffset()) {
            throw body.refuseValue(
                    row, column, "cannot be compared with the dates before it: only some have a time zone.");
        }
        offsets = moment.hasOffset();
        (column == start ? swappedStarts : swappedEnds).see(row, text, moment);
        return moment.millis();
    }

    private String notADate(String text) {
        if (!DateSyntax.isDate(text)) {
            return "is not a date such as 2024-12-31, 31/12/2024 or 31 Dec 2024.";
        }
        return "is not a date in the order that " + (orderGiven ? "--date-order gives" : "other dates have") + " ("
                + orderWords() + "). Write all dates in one order.";
    }

    private static Set<Moment> readings(String text, Set<DateOrder> possible) {
        Set<Moment> readings = new HashSet<>();
        for (DateOrder order : possible) {
            Moment moment = DateSyntax.parse(text, order);
            if (moment != null) {
                readings.add(moment);
            }
            if (DateSyntax.hasYearFirst(text)) {
                break;
            }
        }
        return readings;
    }

    /** Rules out the orders in which this date does not exist. */
    private void narrow(String text) {
        if (DateSyntax.hasYearFirst(text)) {
            return;
        }
        orderMatters = true;
        if (orders.size() > 1 && !readings(text, orders).isEmpty()) {
            orders.removeIf(order -> DateSyntax.parse(text, order) == null);
            if (text.matches("\\d+\\W+\\p{Alpha}{3}.*")) { // 05-Jan-24 is how spreadsheets write the 5th
                orders.removeIf(order -> order == DateOrder.YEAR_FIRST && orders.size() > 1);
            }
        }
    }

    private void survey() {
        body.scan(row -> {
            narrow(row.text(start));
            narrow(row.text(end));
            return orders.size() > 1;
        });
    }

    private static String option(DateOrder order) {
        return "--date-order " + ColumnOptions.DATE_ORDER.format(order);
    }

    private String orderWords() {
        return String.join(
                " or ", orders.stream().map(ColumnOptions.DATE_ORDER::format).toList());
    }

    void addNotices(List<Notice> notices) {
        String span = " from column " + body.name(start) + " to column " + body.name(end);
        String order = orderMatters && orders.size() == 1 ? ", with dates read " + orderWords() : "";
        notices.add(Notice.note(
                "times-from-dates",
                dates
                        ? "Times are the days" + span + order + "."
                        : "Times are the differences" + span + ", which hold numbers and not dates."));
        swappedStarts.addNotices(notices);
        swappedEnds.addNotices(notices);
        if (endsAfterAsOf > 0) {
            notices.add(
                    Notice.warning(
                            "end-after-as-of",
                            "The end is after --as-of " + asOf + " in " + Phrases.count(endsAfterAsOf, "row")
                                    + ". If the records run past that date, units still running are older than they were taken to be."));
        }
    }
}
