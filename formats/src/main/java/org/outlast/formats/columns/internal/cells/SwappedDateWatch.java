package org.outlast.formats.columns.internal.cells;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outlast.core.report.Notice;
import org.outlast.formats.columns.internal.header.DataRows;
import org.outlast.formats.columns.internal.syntax.DateSyntax;
import org.outlast.formats.columns.internal.table.RawRow;

/**
 * Watches one column for the trace of a spreadsheet that expected the other order of day and month. It stores 03/02/2024
 * as the wrong date, which arrives here with its year first, and leaves 25/02/2024 as text.
 */
final class SwappedDateWatch {
    private final DataRows rows;
    private final int column;
    private @Nullable String swappable;
    private @Nullable String leftAsText;

    SwappedDateWatch(DataRows rows, int column) {
        this.rows = rows;
        this.column = column;
    }

    void see(RawRow row, String text, DateSyntax.Moment moment) {
        if (!DateSyntax.hasYearFirst(text)) {
            if (leftAsText == null && text.chars().limit(6).noneMatch(Character::isLetter)) {
                leftAsText = rows.example(row, column);
            }
        } else if (swappable == null) {
            LocalDate date = LocalDate.ofEpochDay(Math.floorDiv(moment.millis(), DateSyntax.DAY));
            if (date.getDayOfMonth() <= 12 && date.getDayOfMonth() != date.getMonthValue()) {
                swappable = rows.example(row, column);
            }
        }
    }

    void addNotices(List<Notice> notices) {
        if (swappable != null && leftAsText != null) {
            notices.add(
                    Notice.warning(
                            "mixed-dates",
                            "Column " + rows.name(column) + " has dates in two forms: " + swappable + ", and "
                                    + leftAsText
                                    + ". A spreadsheet that expects the other order of day and month leaves this mix, having"
                                    + " swapped the two in dates of the first form. Check those against the original records."));
        }
    }
}
