package org.outlast.formats.workbook;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.apache.poi.ss.util.CellRangeAddress;
import org.jspecify.annotations.Nullable;

/** Follows one scan down a sheet, and knows which merged cells reach the current row from above. */
final class MergedCells {
    private record OpenRange(int lastRow, StoredCell top) {}

    private final Queue<CellRangeAddress> ahead = new ArrayDeque<>();
    private final Map<Integer, OpenRange> byColumn = new HashMap<>();
    private int row;

    MergedCells(List<CellRangeAddress> ranges) {
        ranges.stream()
                .filter(range -> range.getLastRow() > range.getFirstRow() && range.getFirstColumn() >= 0)
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .forEach(ahead::add);
    }

    /** Moves on to a row, whose cells are given by column. */
    void moveTo(int newRow, List<@Nullable StoredCell> cells) {
        row = newRow;
        byColumn.values().removeIf(open -> open.lastRow() < row);
        while (!ahead.isEmpty() && ahead.element().getFirstRow() <= row) {
            CellRangeAddress range = ahead.remove();
            int column = range.getFirstColumn();
            StoredCell top = range.getFirstRow() == row && column < cells.size() ? cells.get(column) : null;
            if (top != null) {
                byColumn.put(column, new OpenRange(range.getLastRow(), top));
            }
        }
    }

    /** Returns the number of columns up to the last in which a merged cell lies. */
    int width() {
        int width = 0;
        for (int column : byColumn.keySet()) {
            width = Math.max(width, column + 1);
        }
        return width;
    }

    /** Returns the cell from a row above that is shown in this column, or null. */
    @Nullable
    StoredCell above(int column) {
        OpenRange open = byColumn.get(column);
        return open == null || open.top().row() == row ? null : open.top();
    }
}
