package org.outlast.formats.columns.internal;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Refuses a row that lacks a needed value, or drops and counts it if the user asked for that. */
final class Gaps {
    private final Body body;
    private final Roles roles;
    private final boolean skipping;
    private final Set<Integer> columnsWithNa = new TreeSet<>();
    private long dropped;
    private long firstLine;

    Gaps(Body body, Roles roles, Options options) {
        this.body = body;
        this.roles = roles;
        skipping = options.get(ColumnOptions.SKIP_INCOMPLETE);
    }

    boolean isSkipping() {
        return skipping;
    }

    /** Drops or refuses a row that has no value in this column. */
    void incomplete(RawRow row, int column) {
        if (skipping) {
            drop(row);
            return;
        }
        String role = roles.roleOf(column);
        String other = switch (role) {
            case "status" ->
                " If it means censored, give "
                        + CellText.option("censored", row.isEmpty(column) ? "empty" : row.text(column)) + ".";
            case "group", "count" -> " To leave the column out, give --" + role + " none.";
            default -> "";
        };
        String advice = "Fill it in, or give --skip-incomplete to drop such rows." + other;
        if (Totals.isLabel(row, 0)) {
            advice = "If this is a row of totals, delete it, or give --skip-incomplete to drop it.";
        }
        throw body.refuse(
                row,
                column,
                (row.isEmpty(column)
                                ? "the cell is empty. "
                                : CellText.quote(row.text(column)) + " is a missing value. ")
                        + advice);
    }

    void drop(RawRow row) {
        firstLine = dropped == 0 ? row.line() : firstLine;
        dropped += row.weight();
    }

    /** Says whether a row has no label in a column of groups or strata. NA may be a label, as for North America. */
    boolean lacksLabel(RawRow row, int column) {
        if (column == Roles.NONE) {
            return false;
        }
        String text = row.text(column);
        if (CellText.isMissing(text)) {
            if (skipping || !(text.equalsIgnoreCase("NA") || text.equals("-"))) {
                return true;
            }
            if (text.equalsIgnoreCase("NA")) {
                columnsWithNa.add(column);
            }
        } else if (CellText.isError(text)) {
            throw body.refuseValue(row, column, "");
        }
        checkEncoding(row, column);
        return false;
    }

    /** Refuses a label with bytes that could not be decoded, since two such labels might become one. */
    void checkEncoding(RawRow row, int column) {
        if (row.text(column).indexOf('\ufffd') >= 0) {
            throw body.refuseValue(
                    row,
                    column,
                    "has a character from another encoding. Save the file as UTF-8, or name its encoding with --encoding.");
        }
    }

    long dropped() {
        return dropped;
    }

    void addNotices(List<Notice> notices) {
        if (dropped > 0) {
            notices.add(Notice.warning(
                    "rows-skipped",
                    Phrases.count(dropped, "incomplete row") + (dropped == 1 ? " was" : " were") + " dropped"
                            + (firstLine <= 0
                                    ? ""
                                    : (dropped == 1 ? ", on " : ", the first on ") + body.line(firstLine))
                            + "."));
        }
        for (int column : columnsWithNa) {
            notices.add(
                    Notice.warning(
                            "na-as-label",
                            "In column " + body.name(column)
                                    + ", NA was read as a label. If it marks a missing value, give --skip-incomplete to drop those rows."));
        }
    }
}
