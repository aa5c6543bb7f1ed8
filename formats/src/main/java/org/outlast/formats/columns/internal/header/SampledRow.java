package org.outlast.formats.columns.internal.header;

import java.util.List;
import org.outlast.formats.columns.internal.syntax.DateSyntax;
import org.outlast.formats.columns.internal.syntax.TimeSyntax;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;

/** One of the first rows of a table, kept so that its header and layout can be found. Immutable. */
public final class SampledRow {
    final long number;
    final List<String> cells;
    final int filled;
    final int indent;
    final boolean quotedName;
    final boolean comment;

    /** Whether a cell is a time, a date or NA. */
    final boolean data;

    /** Whether it holds only dashes, as a row of units does where no column has one. */
    final boolean dashes;

    SampledRow(RawRow row) {
        number = row.line();
        cells = List.copyOf(row.cells());
        indent = row.indent();
        quotedName = row.hasQuotedName();
        comment = isComment(cells.get(0));
        int count = 0;
        boolean value = false;
        for (String cell : cells) {
            count += cell.isEmpty() ? 0 : 1;
            value = value || isValue(cell);
        }
        filled = count;
        dashes = CellText.consistsOf(String.join("", cells), "-");
        data = value || dashes;
    }

    static boolean isValue(String cell) {
        return !cell.isEmpty()
                && (TimeSyntax.isTime(cell)
                        || (CellText.isMissing(cell) && cell.length() > 1)
                        || CellText.isError(cell)
                        || TimeSyntax.isInfinite(cell)
                        || DateSyntax.isDate(cell));
    }

    static boolean isComment(String firstCell) {
        return (firstCell.startsWith("#") && !CellText.isError(firstCell)) || firstCell.startsWith("//");
    }

    /** Returns the row's line. */
    public long line() {
        return number;
    }

    /** Returns a cell; empty past the row's end. */
    public String cell(int column) {
        return column < cells.size() ? cells.get(column) : "";
    }

    /** Returns the row in quotes, for a message. */
    public String quoted() {
        return CellText.quote(String.join(" ", cells).strip());
    }

    /** Returns the number of cells up to the last that is not empty. */
    int width() {
        int width = cells.size();
        while (cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width;
    }

    /** Says whether the cells from this one on are 0, 1, 2 and so on, as pandas heads columns without names. */
    boolean countsFromZero(int first) {
        for (int column = first; column < cells.size(); column++) {
            if (!cells.get(column).equals(Integer.toString(column - first))) {
                return false;
            }
        }
        return cells.size() > first;
    }
}
