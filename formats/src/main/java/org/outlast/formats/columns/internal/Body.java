package org.outlast.formats.columns.internal;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.outlast.core.InvalidInputException;
import org.outlast.core.data.Labels;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.table.CellText;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;
import org.outlast.formats.columns.internal.table.ReadLimits;

/** The rows of data in a table, without its title, header, comments and empty rows; and the way to point at one. */
final class Body {
    private static final int MOST_VALUES = 40;

    final Layout layout;
    private final RawTable table;
    private final boolean hasComments;
    private final boolean startsWithLabel;
    private long comments;
    private long firstComment;

    /** Empty rows that may be missing times: in a lone column, or among the rows of another reader. */
    private long gaps;

    Body(RawTable table, Layout layout, Roles roles) {
        this.layout = layout;
        long ruler =
                layout.isHeaderless() && !layout.sample.isEmpty() ? layout.sample.get(0).number : layout.headerLine;
        this.table = roles.pooled ? table : table.alignedTo(ruler);
        hasComments = table.origin() != RawTable.Origin.CELLS;
        startsWithLabel = Set.of("ignored", "group", "cause", "by").contains(roles.roleOf(0));
    }

    RawTable.Origin origin() {
        return table.origin();
    }

    /** Shows the visitor each row of data, until it returns false. */
    void scan(Predicate<RawRow> visitor) {
        table.scan(row -> row.line() <= layout.skipTo || row.isBlank() || isComment(row) || visitor.test(row));
    }

    /** Shows the visitor every row of data, and counts what is passed over. */
    void readAll(Consumer<RawRow> visitor) {
        table.scan(new Predicate<>() {
            private long lines;
            private long rows;
            private long blanks;

            @Override
            public boolean test(RawRow row) {
                if (row.line() <= layout.skipTo) {
                    return true;
                }
                if (++lines > 2 * ReadLimits.ROWS) {
                    throw new InvalidInputException(
                            "The input is mostly empty rows or comments, and has more than the limit of 50 million rows.");
                }
                if (row.isBlank()) {
                    blanks += rows > 0 || !hasComments ? row.weight() : 0;
                    gaps = hasComments ? gaps : blanks;
                } else if (isComment(row)) {
                    if (!Head.isRule(row) && comments++ == 0) {
                        firstComment = row.line();
                    }
                } else if (++rows > ReadLimits.ROWS) {
                    throw new InvalidInputException("The input has more than the limit of 50 million rows. Join rows"
                            + " that say the same, and give their number in a count column.");
                } else {
                    gaps = blanks;
                    visitor.accept(row);
                }
                return true;
            }
        });
    }

    private boolean isComment(RawRow row) {
        char first = row.isEmpty(0) ? '-' : row.chars()[row.start(0)];
        if (!hasComments || (first >= '0' && first <= '9') || first >= 'a') {
            return false;
        }
        if (first != '#' && first != '/') {
            return Head.isRule(row);
        }
        String text = row.text(0);
        boolean fullRow = row.size() >= layout.width() && !row.isEmpty(1);
        boolean label = startsWithLabel && fullRow && !text.startsWith("# ") && first == '#'; // such as unit #12
        return Head.isComment(text) && !label;
    }

    /** Returns a column's distinct values in order, or the first few dozen if there are more. */
    List<String> values(int column) {
        Map<String, String> values = new HashMap<>();
        CellKey cell = new CellKey();
        Set<CellKey> seen = new HashSet<>();
        scan(row -> {
            if (!seen.contains(cell.of(row, column))) {
                seen.add(cell.copy());
                if (!CellText.isMissing(row.text(column))) {
                    values.merge(Word.code(row.text(column)), row.text(column), (a, b) -> a.compareTo(b) < 0 ? a : b);
                }
            }
            return values.size() < MOST_VALUES;
        });
        return values.values().stream().sorted(Labels.order()).toList();
    }

    /** Returns {@code line 12}, or {@code row 12} in a worksheet. */
    String line(long number) {
        return number <= 0 ? "a row" : (origin() == RawTable.Origin.SHEET ? "row " : "line ") + number;
    }

    /** Returns {@link #line} for the start of a sentence. */
    String capitalLine(long number) {
        String line = line(number);
        return Character.toUpperCase(line.charAt(0)) + line.substring(1);
    }

    /** Returns a cell as evidence in a message: {@code line 12 has "1,5"}. */
    String example(RawRow row, int column) {
        return line(row.line()) + " has " + CellText.quote(row.text(column));
    }

    String name(int column) {
        return layout.name(column);
    }

    String option(String name, int column) {
        return Advice.option(layout, name, column);
    }

    InvalidInputException refuse(long line, int column, String problem) {
        return new InvalidInputException(
                (line <= 0 ? "Column " : capitalLine(line) + ", column ") + name(column) + ": " + problem);
    }

    InvalidInputException refuse(RawRow row, int column, String problem) {
        return refuse(row.line(), column, problem);
    }

    /** Refuses a cell, in words that follow its value. A few faults have words of their own, whatever the column. */
    InvalidInputException refuseValue(RawRow row, int column, String problem) {
        String text = row.text(column);
        String reason = problem;
        if (text.equals(RawRow.UNCALCULATED)) {
            return refuse(
                    row,
                    column,
                    "the formula has no stored result. Open the workbook in a spreadsheet, recalculate it (Ctrl+Shift+F9 in LibreOffice) and save it.");
        } else if (CellText.isError(text)) {
            reason = "is a spreadsheet's error. Put the cell right, or delete the row.";
        } else if (!layout.isHeaderless() && row.size() > 1 && row.cells().equals(layout.names)) {
            reason = "repeats the header. Delete the row; if it starts another sample, add a group column.";
        } else if (Totals.isLabel(row, 0) || Totals.isLabel(row, column)) {
            reason = "is in a row of totals, which is not a unit. Delete the row.";
        }
        return refuse(row, column, CellText.quote(text) + " " + reason);
    }

    void addNotices(List<Notice> notices) {
        if (comments > 0) {
            notices.add(Notice.note(
                    "comments-skipped",
                    "Skipped as comments: " + Phrases.count(comments, "row") + ", from " + line(firstComment) + "."));
        }
        if (gaps > 0 && (layout.names.size() == 1 || !hasComments)) {
            notices.add(Notice.note(
                    "empty-rows-skipped", "Skipped as holding no time: " + Phrases.count(gaps, "empty row") + "."));
        }
    }
}
