package org.outlast.formats.columns.internal.cells;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.syntax.MeasureUnit;
import org.outlast.formats.columns.internal.syntax.PeriodLabel;
import org.outlast.formats.columns.internal.table.CellText;

/** The periods of a table of warranty returns, as the labels of its columns and of its shipments give them. */
public final class ReturnPeriods {
    private final DataRows rows;
    private final List<Integer> columns;
    private final int shipmentColumn;
    private final ColumnOptions.DateOrder order;
    private final boolean inMonths;
    private final boolean unread;

    /** The periods of the columns; none if no label names one. */
    private final List<@Nullable PeriodLabel> periods = new ArrayList<>();

    /** The periods of the first shipments, without repeats. */
    private final List<@Nullable PeriodLabel> shipments = new ArrayList<>();

    private ReturnPeriods(DataRows rows, ColumnRoles roles, ColumnOptions.DateOrder order, boolean inMonths) {
        this.rows = rows;
        this.order = order;
        this.inMonths = inMonths;
        columns = roles.columns(Role.RETURNS);
        shipmentColumn = roles.column(Role.SHIPMENT);
        columns.forEach(column -> periods.add(
                rows.header().isHeaderless() ? null : parse(rows.header().text(column))));
        if (periods.stream().allMatch(Objects::isNull)) {
            periods.clear();
        }
        unread = isUnread(periods);
        if (unread) {
            periods.clear();
        }
        if (shipmentColumn != ColumnRoles.NONE) {
            rows.header().sample(shipmentColumn).stream().distinct().forEach(label -> shipments.add(parse(label)));
        }
    }

    /** Says whether labels are dates in an unknown language, of which only the year, or only some months, can be read. */
    private static boolean isUnread(List<@Nullable PeriodLabel> labels) {
        long bare = labels.stream()
                .filter(label -> label != null
                        && (label.scale() == PeriodLabel.Scale.NUMBER || label.scale() == PeriodLabel.Scale.YEAR))
                .count();
        return bare > 0
                && !labels.contains(null)
                && (bare < labels.size() || new HashSet<>(labels).size() < labels.size());
    }

    /** Reads whole dates in the order, and as the days or the months, that spaces them most evenly. */
    public static ReturnPeriods of(DataRows rows, ColumnRoles roles) {
        List<ReturnPeriods> readings = new ArrayList<>();
        for (ColumnOptions.DateOrder order : rows.options()
                .find(ColumnOptions.DATE_ORDER)
                .map(List::of)
                .orElse(List.of(ColumnOptions.DateOrder.values()))) {
            readings.add(new ReturnPeriods(rows, roles, order, true));
            readings.add(new ReturnPeriods(rows, roles, order, false));
        }
        ReturnPeriods best = Collections.min(readings, Comparator.comparingInt(ReturnPeriods::irregularity));
        best.checkColumns();
        return best;
    }

    private @Nullable PeriodLabel parse(String label) {
        PeriodLabel period = PeriodLabel.parse(label, order);
        return period != null && inMonths ? period.inMonths() : period;
    }

    /** Counts the uneven gaps. Of two even readings, 01/02/2024 and 01/03/2024 are months before they are days. */
    private int irregularity() {
        int uneven = 0;
        for (List<@Nullable PeriodLabel> labels : List.of(periods, shipments)) {
            for (int i = 1; i < labels.size(); i++) {
                uneven += gap(labels.get(i - 1), labels.get(i)) == step(labels) && step(labels) > 0 ? 0 : 1;
            }
        }
        return 2 * uneven + (inMonths ? 0 : 1);
    }

    /** Returns how many periods the second is after the first, or -1 if they cannot be compared. */
    private static long gap(@Nullable PeriodLabel first, @Nullable PeriodLabel second) {
        return first == null || second == null || first.scale() != second.scale() ? -1 : first.until(second);
    }

    /** Returns the length of a period on the scale of these labels. Only dates and months come in longer steps than 1. */
    private long step(List<@Nullable PeriodLabel> labels) {
        boolean byColumns = periods.size() > 1
                && gap(periods.get(0), periods.get(0)) == 0
                && sameScale(periods.get(0), labels.get(0));
        List<@Nullable PeriodLabel> ruler = byColumns ? periods : labels;
        PeriodLabel first = ruler.get(0);
        long least = Long.MAX_VALUE;
        for (int i = 1; i < ruler.size(); i++) {
            long gap = gap(ruler.get(i - 1), ruler.get(i));
            least = gap > 0 ? Math.min(least, gap) : least;
        }
        boolean days = first != null && first.scale() == PeriodLabel.Scale.DAY && least < 28;
        boolean months =
                first != null && first.scale() == PeriodLabel.Scale.MONTH && (least == 3 || least == 6 || least == 12);
        return days || months ? least : 1;
    }

    private static boolean sameScale(@Nullable PeriodLabel one, @Nullable PeriodLabel other) {
        return one != null && other != null && one.scale() == other.scale();
    }

    private void checkColumns() {
        for (int i = 0; i < periods.size(); i++) {
            PeriodLabel period = periods.get(i);
            if (period == null || (i > 0 && gap(periods.get(i - 1), period) != step(periods))) {
                throw new InvalidInputException("The columns of returns must be periods that follow one another, but "
                        + rows.name(columns.get(i))
                        + (period == null
                                ? " names no period"
                                : " is not the one after " + rows.name(columns.get(i - 1)))
                        + ". Give each period a column, or list the columns of returns with --time A,B.");
            }
        }
        if (!periods.isEmpty() && new PeriodLabel(PeriodLabel.Scale.NUMBER, 0).equals(periods.get(0))) {
            throw new InvalidInputException("Column " + rows.name(columns.get(0))
                    + " counts periods in service from 0. A return at age 1 failed"
                    + " in the first period: number the columns from 1, or add these returns to those of period 1.");
        }
    }

    /** Says whether the columns count periods in service, and are not periods of the calendar. */
    public boolean areAges() {
        return !periods.isEmpty() && new PeriodLabel(PeriodLabel.Scale.NUMBER, 1).equals(periods.get(0));
    }

    /** Says whether the shipments' labels are periods: dates, or numbers on the scale of the columns' own. */
    private boolean areShipmentsDated() {
        long dated = shipments.stream()
                .filter(label -> label != null
                        && (label.scale() != PeriodLabel.Scale.NUMBER
                                || (!areAges() && !periods.isEmpty() && sameScale(label, periods.get(0)))))
                .count();
        return 2 * dated > shipments.size() && !isUnread(shipments);
    }

    /** Makes sure that a shipment is in the period after the one before it or, if it is the first, starts with the columns. */
    public void checkShipment(long line, String label, @Nullable String previous) {
        if (!areShipmentsDated()) {
            return;
        }
        PeriodLabel period = parse(label);
        long step = step(shipments);
        if (previous != null && gap(parse(previous), period) != step) {
            throw rows.refuse(
                    line,
                    shipmentColumn,
                    CellText.quote(label) + " is not the period after " + CellText.quote(previous)
                            + ". Shipments must follow one another: sort them, and give a period without one a row with a quantity of 0.");
        }
        if (previous == null && !areAges() && !periods.isEmpty() && sameScale(period, periods.get(0))) {
            long lead = gap(period, periods.get(0));
            if (lead < 0 || lead > step) {
                throw rows.refuse(
                        line,
                        shipmentColumn,
                        "the first shipment is " + CellText.quote(label) + ", but the returns start with "
                                + rows.name(columns.get(0))
                                + ". They must start in its period or the next: add the missing rows or columns, with zeros.");
            }
        }
    }

    /** Returns the unit of a period, where the labels show it. */
    public @Nullable MeasureUnit unit() {
        List<@Nullable PeriodLabel> labels = periods.isEmpty() || areAges() ? shipments : periods;
        PeriodLabel first = labels.isEmpty() ? null : labels.get(0);
        String scale = first == null || isUnread(labels) ? "" : first.scale() + " " + step(labels);
        return switch (scale) {
            case "YEAR 1", "MONTH 12" -> MeasureUnit.of("years");
            case "QUARTER 1", "QUARTER_OF_ANY_YEAR 1", "MONTH 3" -> MeasureUnit.of("quarters");
            case "MONTH 1", "MONTH_OF_ANY_YEAR 1" -> MeasureUnit.of("months");
            case "WEEK 1", "DAY 7" -> MeasureUnit.of("weeks");
            case "DAY 1" -> MeasureUnit.of("days");
            default -> null;
        };
    }

    /** Adds the note of labels that could not be checked. */
    public void addNotices(List<Notice> notices) {
        if (unread || isUnread(shipments)) {
            notices.add(
                    Notice.note(
                            "periods-unchecked",
                            "Not all labels could be read as dates, so the shipments and the columns were taken to follow one another."));
        }
    }
}
