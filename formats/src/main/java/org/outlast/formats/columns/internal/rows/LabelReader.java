package org.outlast.formats.columns.internal.rows;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.table.CellMap;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Reads the labels of a row's stratum and group. Each distinct pair is worked out once. */
final class LabelReader {
    private final DataRows rows;
    private final ColumnRoles roles;
    private final IncompleteRows incomplete;
    private final int[] columns;
    private final boolean byColumn;
    private final CellMap<GroupBuilder> places;
    private final Set<Integer> columnsWithNa = new TreeSet<>();

    /** The place of all units in a table without labels. */
    private @Nullable GroupBuilder onlyPlace;

    LabelReader(DataRows rows, ColumnRoles roles, IncompleteRows incomplete) {
        this.rows = rows;
        this.roles = roles;
        this.incomplete = incomplete;
        columns = roles.columns(role -> role == Role.GROUP || role == Role.BY);
        byColumn = roles.arrangement() != ColumnRoles.Arrangement.LONG;
        places = new CellMap<>(columns);
    }

    /** Returns the place of the unit whose time is in this column, or null if the row is incomplete and has been dropped. */
    @Nullable
    GroupBuilder read(RawRow row, int timeColumn) {
        if (onlyPlace != null) {
            return onlyPlace;
        }
        int tag = byColumn ? timeColumn : 0;
        GroupBuilder place = places.get(row, tag);
        if (place != null || !hasLabels(row)) {
            return place;
        }
        String group = roles.arrangement() == ColumnRoles.Arrangement.WIDE
                ? rows.header().label(timeColumn)
                : label(row, Role.GROUP);
        place = places.put(row, tag, new GroupBuilder(label(row, Role.BY), group));
        onlyPlace = columns.length == 0 && !byColumn ? place : null;
        return place;
    }

    private boolean hasLabels(RawRow row) {
        for (int column : columns) {
            String text = row.text(column);
            boolean na = text.equalsIgnoreCase("NA"); // which may be a label, as for North America
            if (CellText.isMissing(text) && (incomplete.isSkipping() || !(na || text.equals("-")))) {
                incomplete.lacks(row, column);
                return false;
            }
            if (CellText.isError(text)) {
                throw rows.refuseValue(row, column, "");
            }
            rows.checkEncoding(row, column);
            if (na) {
                columnsWithNa.add(column);
            }
        }
        return true;
    }

    private @Nullable String label(RawRow row, Role role) {
        return roles.has(role) ? row.raw(roles.column(role)) : null;
    }

    void addNotices(List<Notice> notices) {
        for (int column : columnsWithNa) {
            notices.add(Notice.warning(
                    "na-as-label",
                    "In column " + rows.name(column) + ", NA was read as a label."
                            + rows.advice()
                                    .offer(
                                            "If it marks a missing value, drop those rows with {}.",
                                            Suggestion.of(ColumnOptions.SKIP_INCOMPLETE))
                                    .text()));
        }
    }
}
