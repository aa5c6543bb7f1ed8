package org.outlast.formats.columns.internal.rows;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.outlast.core.io.Reading;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.cells.StatusCodes;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.header.SampledRow;
import org.outlast.formats.columns.internal.options.Advice;
import org.outlast.formats.columns.internal.options.ColumnOptions;
import org.outlast.formats.columns.internal.options.Role;
import org.outlast.formats.columns.internal.options.Suggestion;
import org.outlast.formats.columns.internal.roles.ColumnRoles;
import org.outlast.formats.columns.internal.syntax.StatusWord;
import org.outlast.formats.columns.internal.syntax.SummaryLabel;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** Refuses a row that lacks a needed value, or drops and describes it if the user asked for that. */
public final class IncompleteRows {
    /** The code of the warning that the dropped rows were all the failures, or all the censored units. */
    public static final String STATUS_DROPPED = "status-dropped";

    private final DataRows rows;
    private final ColumnRoles roles;
    private final boolean skipping;
    private final DroppedRows dropped;

    /** Starts with no row dropped. */
    public IncompleteRows(DataRows rows, ColumnRoles roles) {
        this.rows = rows;
        this.roles = roles;
        skipping = rows.options().get(ColumnOptions.SKIP_INCOMPLETE);
        dropped = new DroppedRows(rows, roles);
    }

    /** Says whether incomplete rows are dropped. */
    public boolean isSkipping() {
        return skipping;
    }

    /** Drops or refuses a row that has no value in this column. */
    public void lacks(RawRow row, int column) {
        if (skipping) {
            dropped.add(row);
            return;
        }
        String text = row.text(column);
        Role role = roles.of(column);
        String remedy = SummaryLabel.isStatistic(row.text(0))
                ? "If this is a row of totals, delete it."
                : role == Role.ENTRY ? "Fill it in, with 0 for a unit watched from new." : "Fill it in.";
        throw rows.refuse(
                row.line(),
                column,
                (text.isEmpty() ? "the cell is empty. " : CellText.quote(text) + " is a missing value. ")
                        + remedy
                        + advice(row, column).text());
    }

    private Advice advice(RawRow row, int column) {
        Advice advice = rows.advice(row.line());
        Role role = roles.of(column);
        if (role == Role.STATUS) {
            String value = StatusCodes.isBlank(row.text(column)) ? ColumnOptions.EMPTY : row.text(column);
            advice.offer("If it means censored, give {}.", Suggestion.of(ColumnOptions.CENSORED, value));
            if (Collections.disjoint(
                    StatusWord.ofAll(rows.values(column)),
                    Set.of(StatusWord.FAILED, StatusWord.LETTER_F, StatusWord.TRUE))) {
                advice.offer("If it means failed, give {}.", Suggestion.of(ColumnOptions.FAILED, value));
            }
        } else if (role == Role.GROUP || role == Role.COUNT || role == Role.ENTRY) {
            advice.offer("To leave the column out, give {}.", role.to("none"));
        } else if (role == Role.TIME
                && roles.isOpen(Role.CENSORED_TIME)
                && !otherTimes(row, column).isEmpty()) {
            return advice.offer(
                    "If the censored units have their times in another column, give {}.", otherTimes(row, column));
        }
        return advice.offer("To drop such rows, give {}.", Suggestion.of(ColumnOptions.SKIP_INCOMPLETE));
    }

    /** Suggests the ignored columns that have a time in this row, and mostly none where the time column has one. */
    private List<Suggestion> otherTimes(RawRow row, int column) {
        List<SampledRow> timed = rows.header().sample().stream()
                .filter(other -> !CellText.isMissing(other.cell(column)))
                .toList();
        return roles.columns(Role.IGNORED).stream()
                .filter(other -> TimeSyntax.isTime(row.text(other)))
                .filter(other -> rows.header().parsed(other).mayHeadCensoredTimes()
                        || 2
                                        * timed.stream()
                                                .filter(some -> CellText.isMissing(some.cell(other)))
                                                .count()
                                > timed.size())
                .limit(2)
                .map(other -> rows.suggest(Role.CENSORED_TIME, other))
                .toList();
    }

    /** Drops a row. */
    public void drop(RawRow row) {
        dropped.add(row);
    }

    /** Says whether any row was dropped. */
    public boolean anyDropped() {
        return dropped.count() > 0;
    }

    /** Adds the description of the dropped rows, which left these data. */
    public void addNotices(Reading kept, List<Notice> notices) {
        if (anyDropped()) {
            notices.add(Notice.warning("rows-skipped", dropped.describe("incomplete row", "")));
        }
        if (dropped.shareStatus() && (kept.failures() == 0 || kept.failures() == kept.units())) {
            notices.add(Notice.warning(
                    STATUS_DROPPED,
                    "The dropped rows had one status, and no " + (kept.failures() == 0 ? "failure" : "censored unit")
                            + " is left. If that is what they were, every result is biased."));
        }
    }
}
