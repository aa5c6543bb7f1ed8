package org.outlast.formats.columns.internal;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;
import org.outlast.formats.columns.internal.table.ReadLimits;

/** The first rows of a table that are not blank, from which its layout is found. */
final class Head {
    private static final int MOST_ROWS = 120;
    private static final int MOST_BLANKS = 1 << 20;

    /** A row that is kept. */
    static final class Line {
        final long number;
        final List<String> cells;
        final int filled;
        final int indent;
        final boolean quotedName;
        final boolean comment;

        /** Whether a cell is a number, a date or NA. */
        final boolean data;

        /** Whether it holds only dashes, as a row of units does where no column has one. */
        final boolean dashes;

        Line(RawRow row) {
            number = row.line();
            cells = row.cells();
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

        String cell(int column) {
            return column < cells.size() ? cells.get(column) : "";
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

        String quoted() {
            return CellText.quote(String.join(" ", cells).strip());
        }
    }

    final List<Line> lines = new ArrayList<>();

    /** What stopped the scan early, if anything did. */
    @Nullable
    InvalidInputException failure;

    private long characters;
    private int rows;
    private int blanks;

    Head(RawTable table, long firstLine) {
        try {
            table.scan(row -> {
                if (row.line() >= firstLine && !row.isBlank() && !isRule(row)) {
                    lines.add(new Line(row));
                    characters += row.length() + 1L;
                    rows += lines.get(lines.size() - 1).comment ? 0 : 1;
                }
                if (row.isBlank()) {
                    return ++blanks < MOST_BLANKS;
                }
                return lines.size() < 3 || (rows < MOST_ROWS && characters < ReadLimits.LINE / 4);
            });
        } catch (InvalidInputException e) {
            failure = e;
        }
    }

    private static boolean isValue(String cell) {
        return !cell.isEmpty()
                && (NumberSyntax.isNumber(cell)
                        || (CellText.isMissing(cell) && cell.length() > 1)
                        || CellText.isError(cell)
                        || CellText.key(cell).equals("inf")
                        || isDate(cell));
    }

    static boolean isDate(String cell) {
        return cell.length() >= 6 && cell.chars().anyMatch(Character::isDigit) && DateSyntax.isDate(cell);
    }

    static boolean isComment(String firstCell) {
        return (firstCell.startsWith("#") && !CellText.isError(firstCell)) || firstCell.startsWith("//");
    }

    /** Says whether a row only draws a line under a header, or is the fence of a block of code. */
    static boolean isRule(RawRow row) {
        int first = row.isEmpty(0) ? 1 : 0;
        if (row.end(first) - row.start(first) < 3 || "-=:+`".indexOf(row.chars()[row.start(first)]) < 0) {
            return false;
        }
        String all = String.join("", row.cells());
        return all.startsWith("```") || CellText.consistsOf(all, "-=:+| ");
    }
}
