package org.outlast.formats.columns.internal.rows;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.syntax.StatusWord;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Counts rows that were left out for one reason, and finds whether they had one status or group. */
final class DroppedRows {
    private final DataRows rows;
    private final int statusColumn;

    /** For the columns of the status and the group, up to two of the values that the rows had, by their codes. */
    private final Map<Integer, Map<String, String>> values = new LinkedHashMap<>();

    private long count;
    private long firstLine;

    DroppedRows(DataRows rows, ColumnRoles roles) {
        this.rows = rows;
        statusColumn = roles.column(roles.has(Role.STATUS) ? Role.STATUS : Role.CAUSE);
        for (int column : List.of(statusColumn, roles.column(Role.GROUP))) {
            if (column != ColumnRoles.NONE && !roles.isSideBySide()) {
                values.put(column, new HashMap<>());
            }
        }
    }

    void add(RawRow row) {
        firstLine = count == 0 ? row.line() : firstLine;
        count += row.weight();
        values.forEach((column, seen) -> {
            if (seen.size() < 2) {
                String text = CellText.isMissing(row.text(column)) ? "" : row.text(column);
                seen.putIfAbsent(StatusWord.code(text), text);
            }
        });
    }

    long count() {
        return count;
    }

    /** Says whether there were several rows, all with one status. */
    boolean shareStatus() {
        Map<String, String> seen = values.getOrDefault(statusColumn, Map.of());
        return count > 1 && seen.size() == 1 && !seen.containsKey("");
    }

    /** Returns {@code 2 incomplete rows were dropped, the first on line 3. All had "Alive" in column "status".} */
    String describe(String noun, String reason) {
        List<String> shared = new ArrayList<>();
        List<Integer> varied = new ArrayList<>();
        values.forEach((column, seen) -> {
            String value = seen.values().iterator().next();
            if (seen.size() > 1) {
                varied.add(column);
            } else {
                shared.add((value.isEmpty() ? "no value" : CellText.quote(value)) + " in column " + rows.name(column));
            }
        });
        return Phrases.count(count, noun) + (count == 1 ? " was" : " were") + " dropped" + reason
                + (firstLine <= 0 ? "" : (count == 1 ? ", on " : ", the first on ") + rows.line(firstLine)) + "."
                + (shared.isEmpty() ? "" : (count == 1 ? " It had " : " All had ") + Phrases.list(shared) + ".")
                + (varied.isEmpty() ? "" : " They differed in " + rows.header().names(varied) + ".");
    }
}
