package org.outlast.formats.workbook;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.outlast.core.RunContext;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;
import org.outlast.formats.columns.internal.table.ReadLimits;

/** A worksheet as rows of text. */
final class SheetTable implements RawTable {
    /** The rows of a full worksheet, against which progress is shown, as a sheet need not state its size. */
    static final int MOST_ROWS = 1 << 20;

    private final StoredSheet sheet;
    private final StoredSheet.Overlays overlays;
    private final ShownCells shown;
    private final RunContext context;
    private long hiddenRows;

    SheetTable(StoredWorkbook book, StoredSheet sheet, StoredSheet.Overlays overlays, RunContext context) {
        this.sheet = sheet;
        this.overlays = overlays;
        this.context = context;
        shown = new ShownCells(book, sheet, context);
    }

    @Override
    public Origin origin() {
        return Origin.SHEET;
    }

    @Override
    public void scan(Predicate<RawRow> visitor) {
        try (StoredSheet.Cursor cursor = WorkbookRefusals.unlessDamaged(sheet::cells)) {
            RawRow row = new RawRow();
            MergedCells merged = new MergedCells(overlays.merged());
            List<@Nullable StoredCell> cells = new ArrayList<>();
            long hidden = 0;
            long rows = 0;
            StoredCell next = next(cursor);
            while (next != null) {
                StoredCell first = next;
                cells.clear();
                for (; next != null && next.row() == first.row(); next = next(cursor)) {
                    while (cells.size() <= next.column()) {
                        cells.add(null);
                    }
                    cells.set(next.column(), next);
                }
                if (++rows % 1024 == 0) {
                    context.progress("Reading", first.row(), MOST_ROWS);
                }
                merged.moveTo(first.row(), cells);
                fill(row, first.row() + 1L, cells, merged);
                hidden += first.hidden() && !row.isBlank() ? 1 : 0;
                if (!visitor.test(row)) {
                    return;
                }
            }
            hiddenRows = hidden;
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static @Nullable StoredCell next(StoredSheet.Cursor cursor) {
        try {
            return cursor.next();
        } catch (IOException | RuntimeException e) {
            throw WorkbookRefusals.of(e);
        }
    }

    /** A merged cell is in each of its rows, but a row with nothing of its own only makes the one above taller. */
    private void fill(RawRow row, long line, List<@Nullable StoredCell> cells, MergedCells merged) {
        row.begin(line, 1);
        for (int column = 0; column < cells.size(); column++) {
            add(row, merged.above(column) == null ? cells.get(column) : null);
        }
        if (merged.width() > 0 && !row.isBlank()) {
            row.begin(line, 1);
            int width = Math.max(cells.size(), merged.width());
            for (int column = 0; column < width; column++) {
                StoredCell above = merged.above(column);
                add(row, above == null && column < cells.size() ? cells.get(column) : above);
                if (above != null) {
                    row.markMerged();
                }
            }
        }
    }

    private void add(RawRow row, @Nullable StoredCell cell) {
        shown.add(row, cell);
        if (row.length() > ReadLimits.LINE) {
            throw ReadLimits.tooLong("Row " + row.line());
        }
    }

    /** Returns the warnings about the sheet, once it has been scanned to its end. */
    List<Notice> notices() {
        List<Notice> notices = new ArrayList<>();
        if (hiddenRows > 0) {
            notices.add(Notice.warning(
                    "hidden-rows",
                    "The sheet has " + Phrases.count(hiddenRows, "hidden or filtered row")
                            + ". Hidden rows are read like the others; delete them to leave them out."));
        }
        if (!overlays.markedByRule().isEmpty()) {
            notices.add(Notice.warning(
                    "conditional-marks",
                    "Conditional formatting may show a mark such as + or > in the cells "
                            + CellText.shown(String.join(" ", overlays.markedByRule()))
                            + ". Such marks are not read. If they mean censored, say so in a status column, or save"
                            + " the sheet as CSV."));
        }
        return notices;
    }
}
