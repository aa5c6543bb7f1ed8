package org.outlast.formats.columns.internal.layouts;

import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.outlast.core.InvalidInputException;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.roles.GivenRoles;
import org.outlast.formats.columns.internal.roles.MissingTimeAdvice;
import org.outlast.formats.columns.internal.roles.RoleSearch;

/** The layouts, in the order in which a table is offered to them. */
public final class TableLayouts {
    /**
     * A layout that a table has been found to have.
     *
     * @param roles what it makes of the columns
     * @param reader what makes its reader of rows
     */
    public record Choice(ColumnRoles roles, BiFunction<DataRows, ColumnRoles, TableLayout> reader) {}

    private record Entry(
            BiFunction<DataRows, ColumnRoles, Optional<ColumnRoles>> select,
            BiFunction<DataRows, ColumnRoles, TableLayout> reader) {}

    private static final List<Entry> ALL = List.of(
            new Entry(WarrantyLayout::select, WarrantyLayout::new),
            new Entry(WideLayout::select, WideLayout::new),
            new Entry(DateSpanLayout::select, DateSpanLayout::new),
            new Entry(IntervalLayout::select, IntervalLayout::new),
            new Entry(SplitTimesLayout::select, SplitTimesLayout::new),
            new Entry(TimeColumnLayout::select, TimeColumnLayout::new));

    private TableLayouts() {}

    /**
     * Returns the first layout that takes the table.
     *
     * @throws InvalidInputException with the options that would settle it, if none does or the options conflict
     */
    public static Choice choose(DataRows rows) {
        ColumnRoles given = GivenRoles.of(rows.header(), rows.options());
        for (Entry entry : ALL) {
            Optional<ColumnRoles> roles = entry.select.apply(rows, given);
            if (roles.isPresent()) {
                checkLists(rows, roles.get());
                return new Choice(roles.get(), entry.reader);
            }
        }
        throw new MissingTimeAdvice(rows, new RoleSearch(rows).describingUnits(given)).refusal();
    }

    private static void checkLists(DataRows rows, ColumnRoles roles) {
        boolean listed =
                rows.options().isGiven(ColumnOptions.FAILED) || rows.options().isGiven(ColumnOptions.CENSORED);
        if (listed && !roles.has(Role.STATUS) && roles.columns(Role.CAUSE).size() != 1) {
            throw new InvalidInputException("--failed and --censored give the values of a status or cause column, but "
                    + "there is none. " + rows.header().listed() + " Name it with --status or --cause.");
        }
    }
}
