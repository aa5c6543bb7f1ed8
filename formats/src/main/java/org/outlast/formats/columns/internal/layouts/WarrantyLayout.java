package org.outlast.formats.columns.internal.layouts;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.outlast.core.InvalidInputException;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.cells.ReturnPeriods;
import org.outlast.formats.columns.internal.cells.UnitState;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.TableHeader;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.roles.RoleSearch;
import org.outlast.formats.columns.internal.rows.GroupBuilder;
import org.outlast.formats.columns.internal.rows.Lifetime;
import org.outlast.formats.columns.internal.rows.RowOutcome;
import org.outlast.formats.columns.internal.rows.UnitCollector;
import org.outlast.formats.columns.internal.syntax.MeasureUnit;
import org.outlast.formats.columns.internal.syntax.PeriodLabel;
import org.outlast.formats.columns.internal.syntax.SummaryLabel;
import org.outlast.formats.columns.internal.syntax.Vocabulary;
import org.outlast.formats.columns.internal.table.RawRow;

/**
 * A row for each shipment, with its quantity and its returns in each later period. A return at age k failed in (k - 1,
 * k], and the units that are left are censored at the age that the shipment has reached.
 */
final class WarrantyLayout extends TableLayout {
    /** One row. An empty cell of returns is -1. */
    private record Shipment(
            long line, GroupBuilder place, String label, long quantity, List<Long> returns, long weight) {}

    private static final RowOutcome RETURNED = new RowOutcome(0, UnitState.FAILED, List.of());
    private static final RowOutcome IN_SERVICE = new RowOutcome(1, UnitState.CENSORED, List.of());

    private final ReturnPeriods periods;
    private final int[] columns;

    /** The shipments of each stratum and group, in order. */
    private final Map<String, List<Shipment>> series = new LinkedHashMap<>();

    private long emptyCells;
    private long unwatched;
    private boolean lastColumnFilled;

    WarrantyLayout(DataRows rows, ColumnRoles roles) {
        this(rows, roles, ReturnPeriods.of(rows, roles));
    }

    private WarrantyLayout(DataRows rows, ColumnRoles roles, ReturnPeriods periods) {
        super(
                rows,
                roles,
                periods.unit() != null || rows.options().isGiven(ColumnOptions.UNIT)
                        ? periods.unit()
                        : MeasureUnit.of("periods"));
        this.periods = periods;
        columns = roles.columns(role -> role == Role.RETURNS);
    }

    static Optional<ColumnRoles> select(DataRows rows, ColumnRoles given) {
        if (!rows.options().get(ColumnOptions.WARRANTY)) {
            return Optional.empty();
        }
        if (rows.options().get(ColumnOptions.WIDE) || rows.options().isGiven(ColumnOptions.AS_OF)) {
            throw new InvalidInputException("--wide and --as-of cannot go with --warranty.");
        }
        given.forbid(
                "--warranty, where each row is a shipment",
                Role.STATUS,
                Role.CAUSE,
                Role.START,
                Role.END,
                Role.LEFT,
                Role.RIGHT,
                Role.ENTRY,
                Role.CENSORED_TIME,
                Role.UNIT_COLUMN);
        TableHeader header = rows.header();
        ColumnRoles roles = new RoleSearch(rows).byName(given.with(Role.RETURNS, given.columns(Role.TIME)), Role.GROUP);
        List<Integer> free = roles.free(name -> !name.has(Vocabulary.REMARK_WORDS));
        int quantity = roles.has(Role.COUNT) ? roles.column(Role.COUNT) : quantity(header, free);
        if (!roles.has(Role.RETURNS)) {
            roles = roles.with(
                    Role.RETURNS,
                    free.stream()
                            .filter(column ->
                                    column > quantity && !header.parsed(column).has(Vocabulary.TOTAL_LABELS))
                            .filter(column -> !header.text(column).isEmpty()
                                    || !header.sample(column).isEmpty())
                            .toList());
        }
        if (quantity == ColumnRoles.NONE || !roles.has(Role.RETURNS)) {
            throw new InvalidInputException(
                    "--warranty needs a column for each shipment's label, one for its quantity, and then one for the returns in each period. "
                            + header.listed() + " --count names the quantity.");
        }
        List<Integer> labels = free.stream().filter(column -> column < quantity).toList();
        List<Integer> dated =
                labels.stream().filter(column -> isDated(header, column)).toList();
        return Optional.of(roles.with(Role.COUNT, quantity)
                .with(
                        Role.SHIPMENT,
                        (dated.isEmpty() ? labels : dated).stream().limit(1).toList()));
    }

    private static boolean isDated(TableHeader header, int column) {
        return header.sample(column).stream()
                .limit(1)
                .map(label -> PeriodLabel.parse(label, ColumnOptions.DateOrder.DAY_FIRST))
                .anyMatch(period -> period != null && period.scale() != PeriodLabel.Scale.NUMBER);
    }

    /** Returns the column of numbers that is named as a quantity, or else the first after the label. */
    private static int quantity(TableHeader header, List<Integer> free) {
        List<Integer> numbers =
                free.stream().limit(4).filter(header::mayHoldTimes).toList();
        Stream<Integer> named = numbers.stream()
                .filter(column -> header.parsed(column).has(Vocabulary.SHIPPED_WORDS)
                        && !header.parsed(column).has(Vocabulary.PERIOD_WORDS))
                .sorted(Comparator.comparing(
                        column -> column.equals(free.get(0)))); // a first "Shipped" may be the label
        return Stream.concat(named, numbers.stream().filter(column -> column > free.get(0)))
                .findFirst()
                .orElse(ColumnRoles.NONE);
    }

    @Override
    public void read(RawRow row) {
        int labelColumn = roles.column(Role.SHIPMENT);
        String label = labelColumn == ColumnRoles.NONE ? "" : row.text(labelColumn);
        if (SummaryLabel.isTotal(label)) {
            throw rows.refuseValue(row, labelColumn, "");
        }
        long quantity = numbers.count(row, roles.column(Role.COUNT));
        if (quantity < 0) { // dropping the row would shift the ages of all later ones
            throw rows.refuse(
                    row.line(),
                    roles.column(Role.COUNT),
                    "the shipment has no quantity. Fill it in, with 0 if nothing was shipped.");
        }
        GroupBuilder place = units.place(row, columns[0]);
        if (place != null) {
            List<Long> returns = Arrays.stream(columns)
                    .mapToObj(column -> numbers.count(row, column))
                    .toList();
            lastColumnFilled |= returns.get(columns.length - 1) >= 0;
            series.computeIfAbsent(place.key(), key -> new ArrayList<>())
                    .add(new Shipment(row.line(), place, label, quantity, returns, UnitCollector.weight(row)));
        }
    }

    @Override
    void finish(List<Notice> notices) {
        for (List<Shipment> shipments : series.values()) {
            int oldest = periods.areAges() ? oldestAge(shipments) : columns.length;
            for (int n = 0; n < shipments.size(); n++) {
                Shipment shipment = shipments.get(n);
                periods.checkShipment(shipment.line, shipment.label, n == 0 ? null : shipments.get(n - 1).label);
                add(shipment, periods.areAges() ? 0 : n, Math.max(0, Math.min(columns.length, oldest - n)));
            }
        }
        periods.addNotices(notices);
        if (emptyCells > 0) {
            notices.add(Notice.note(
                    "empty-returns",
                    "Read as no returns: " + Phrases.count(emptyCells, "empty cell")
                            + " in periods when the shipment was in service."));
        }
        if (unwatched > 0) {
            notices.add(Notice.note(
                    "not-in-service",
                    "Censored at age 0, as shipped after the returns end: " + Phrases.count(unwatched, "unit") + "."));
        }
        if (!lastColumnFilled && rows.header().sample().size() > 2 && !periods.areAges()) {
            notices.add(
                    Notice.warning(
                            "empty-last-period",
                            "Column " + rows.name(columns[columns.length - 1])
                                    + " is empty, and was read as a period without returns. If it is yet to come, delete it; if not, write 0."));
        }
    }

    /** With more shipments than ages, the first are older than the last column, by as much as the filled cells show. */
    private int oldestAge(List<Shipment> shipments) {
        int oldest = 0;
        for (int n = 0; n < shipments.size(); n++) {
            for (int age = 1; age <= columns.length; age++) {
                oldest = shipments.get(n).returns.get(age - 1) >= 0 ? Math.max(oldest, n + age) : oldest;
            }
        }
        return Math.max(columns.length, Math.min(shipments.size(), oldest));
    }

    /** Adds a shipment whose age 1 is in this column of returns, and which has reached this age. */
    private void add(Shipment shipment, int first, int reached) {
        long left = shipment.quantity;
        for (int i = 0; i < columns.length; i++) {
            long returns = shipment.returns.get(i);
            int age = i - first + 1;
            if (returns > 0 && (age < 1 || age > reached)) {
                throw rows.refuse(
                        shipment.line,
                        columns[i],
                        "the shipment has " + Phrases.count(returns, "return") + " in a period "
                                + (age < 1
                                        ? "before it was in service. The n-th shipment's first period is the n-th column; if the columns count periods in service, name them 1, 2, 3."
                                        : "that it has not reached. The columns count periods in service, and each shipment has had one fewer than the last; if they are periods of the calendar, name them by their dates."));
            }
            if (returns > left) {
                throw rows.refuse(
                        shipment.line,
                        columns[i],
                        "the shipment has more returns than its " + Phrases.count(shipment.quantity, "unit")
                                + ". Each cell holds the returns of one period, and not a running total.");
            }
            if (returns > 0) {
                left -= returns;
                units.add(new Lifetime(
                        shipment.line, shipment.place, RETURNED, age(age - 1), age(age), returns * shipment.weight));
            }
            emptyCells += returns < 0 && age >= 1 && age <= reached ? 1 : 0;
        }
        unwatched += reached == 0 ? left : 0;
        units.add(new Lifetime(
                shipment.line,
                shipment.place,
                IN_SERVICE,
                age(reached),
                Double.POSITIVE_INFINITY,
                left * shipment.weight));
    }

    private double age(int count) {
        return converter.convertImplied(columns[0], count);
    }

    @Override
    List<String> statusReading() {
        return List.of("a return = failed within its period, the rest of each shipment = censored");
    }

    @Override
    String format() {
        return periods.areAges() ? "returns by period in service" : "returns by period of the calendar";
    }

    @Override
    String detail(int column) {
        return roles.of(column) == Role.COUNT ? "units shipped" : super.detail(column);
    }
}
