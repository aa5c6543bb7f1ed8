package org.outlast.formats.xlsx;

import java.util.ArrayDeque;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Row;
import org.jspecify.annotations.Nullable;

/** Follows one scan down a sheet, and knows which merged cells reach the current row from above. */
final class MergedCells {
    private record Open(CellRangeAddress range, Cell top) {}

    private final Queue<CellRangeAddress> ahead = new ArrayDeque<>();
    private final Map<Integer, Open> byColumn = new HashMap<>();
    private long index;

    MergedCells(List<CellRangeAddress> ranges) {
        ranges.stream()
                .sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow))
                .forEach(ahead::add);
    }

    /** Moves on to a row, which has this number counted from 1. */
    void moveTo(Row row, long line) {
        index = line - 1;
        byColumn.values().removeIf(open -> open.range().getLastRow() < index);
        while (!ahead.isEmpty() && ahead.element().getFirstRow() <= index) {
            CellRangeAddress range = ahead.remove();
            int column = range.getFirstColumn();
            if (range.getFirstRow() == index && row.hasCell(column)) {
                byColumn.put(column, new Open(range, row.getCell(column)));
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
    Cell above(int column) {
        Open open = byColumn.get(column);
        return open == null || open.range().getFirstRow() == index ? null : open.top();
    }
}
