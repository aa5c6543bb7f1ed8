package org.outlast.core.report;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One column's cells, with numbers held unboxed: the reports of thousands of strata must fit in memory together. */
final class PackedColumn {
    private final boolean whole;

    /** Each number, or its bits if the column's are not whole. Empty until there is one. */
    private long[] numbers = new long[0];

    /** Each cell that is no number. It ends after the last of them. */
    private @Nullable Cell[] others = new Cell[0];

    PackedColumn(Field field) {
        whole = field.type() == Field.Type.COUNT;
    }

    /** Sets the cell after the last one set. */
    void add(int row, Cell cell) {
        if (cell.content() instanceof Number number) {
            if (row >= numbers.length) {
                numbers = Arrays.copyOf(numbers, row + row / 2 + 4);
            }
            numbers[row] = whole ? number.longValue() : Double.doubleToRawLongBits(number.doubleValue());
        } else {
            if (row >= others.length) {
                others = Arrays.copyOf(others, row + row / 2 + 4);
            }
            others[row] = row > 0 && cell.equals(others[row - 1]) ? others[row - 1] : cell;
        }
    }

    Cell get(int row) {
        Cell other = row < others.length ? others[row] : null;
        if (other != null) {
            return other;
        }
        return whole ? Cell.holding(numbers[row]) : Cell.holding(Double.longBitsToDouble(numbers[row]));
    }

    /** Returns the cells that are no numbers, with nulls between them. */
    @Nullable
    Cell[] others() {
        return others;
    }

    /** Returns a copy of the first rows that later additions leave alone. */
    PackedColumn trimmed(Field field, int rows) {
        PackedColumn copy = new PackedColumn(field);
        copy.numbers = Arrays.copyOf(numbers, Math.min(rows, numbers.length));
        copy.others = Arrays.copyOf(others, Math.min(rows, others.length));
        return copy;
    }
}
