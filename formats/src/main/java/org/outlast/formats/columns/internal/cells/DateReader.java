package org.outlast.formats.columns.internal.cells;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.syntax.DateSyntax;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Reads the dates of a start and an end column, all in one order, which an option or any one of them settles. */
public final class DateReader {
    private final DataRows rows;
    private final int start;
    private final int end;
    private final Set<ColumnOptions.DateOrder> orders = EnumSet.allOf(ColumnOptions.DateOrder.class);
    private final boolean orderGiven;
    private final SwappedDateWatch swappedStarts;
    private final SwappedDateWatch swappedEnds;
    private boolean orderMatters;
    private DateSyntax.@Nullable Moment asOfDate;
    private @Nullable Boolean offsets;

    /** Reads these two columns. */
    public DateReader(DataRows rows, int start, int end) {
        this.rows = rows;
        this.start = start;
        this.end = end;
        swappedStarts = new SwappedDateWatch(rows, start);
        swappedEnds = new SwappedDateWatch(rows, end);
        orderGiven = rows.options().isGiven(ColumnOptions.DATE_ORDER);
        if (orderGiven) {
            orders.retainAll(Set.of(rows.options().get(ColumnOptions.DATE_ORDER)));
        }
    }

    /** Returns the as-of date, which is always this text, in milliseconds from 1970. */
    public long asOf(String text) {
        if (asOfDate == null) {
            Set<DateSyntax.Moment> readings =
                    readings(text, orderGiven ? orders : EnumSet.allOf(ColumnOptions.DateOrder.class));
            if (readings.size() != 1) {
                throw new InvalidInputException("--as-of must be a date with its year first, such as 2024-12-31, not "
                        + CellText.quote(text) + ".");
            }
            asOfDate = readings.iterator().next();
        }
        return asOfDate.millis();
    }

    /** Returns a cell's date, in milliseconds from 1970. */
    public long read(RawRow row, int column) {
        String text = row.text(column);
        Set<DateSyntax.Moment> readings = readings(text, orders);
        if (readings.size() > 1) {
            survey();
            readings = readings(text, orders);
        }
        if (readings.size() > 1) {
            throw rows.refuseValue(
                    row,
                    column,
                    "could be more than one date, and no other date shows which."
                            + rows.advice(row.line())
                                    .offer(
                                            "Give {}.",
                                            orders.stream()
                                                    .map(order -> Suggestion.of(
                                                            ColumnOptions.DATE_ORDER,
                                                            ColumnOptions.DATE_ORDER.format(order)))
                                                    .toList())
                                    .text());
        }
        if (readings.isEmpty()) {
            throw rows.refuseValue(row, column, notADate(text));
        }
        narrow(text);
        DateSyntax.Moment moment = readings.iterator().next();
        if (offsets != null && offsets != moment.hasOffset()) {
            throw rows.refuseValue(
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

    private static Set<DateSyntax.Moment> readings(String text, Set<ColumnOptions.DateOrder> possible) {
        Set<DateSyntax.Moment> readings = new HashSet<>();
        for (ColumnOptions.DateOrder order : possible) {
            DateSyntax.Moment moment = DateSyntax.parse(text, order);
            if (moment != null) {
                readings.add(moment);
            }
            if (DateSyntax.hasYearFirst(text)) {
                break;
            }
        }
        return readings;
    }

    /** Rules out the orders in which a row's dates do not exist. */
    public void narrow(RawRow row) {
        for (int column : new int[] {start, end}) {
            if (DateSyntax.isDate(row.text(column))) {
                narrow(row.text(column));
            }
        }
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
                orders.removeIf(order -> order == ColumnOptions.DateOrder.YEAR_FIRST && orders.size() > 1);
            }
        }
    }

    private void survey() {
        rows.scan(row -> {
            narrow(row);
            return orders.size() > 1;
        });
    }

    private String orderWords() {
        return String.join(
                " or ", orders.stream().map(ColumnOptions.DATE_ORDER::format).toList());
    }

    /** Returns the words for the order in which the dates were read, to follow a clause; empty if it played no part. */
    public String describeOrder() {
        return orderMatters && orders.size() == 1 ? ", with dates read " + orderWords() : "";
    }

    /** Adds the warnings of dates that a spreadsheet may have swapped. */
    public void addNotices(List<Notice> notices) {
        swappedStarts.addNotices(notices);
        swappedEnds.addNotices(notices);
    }
}
