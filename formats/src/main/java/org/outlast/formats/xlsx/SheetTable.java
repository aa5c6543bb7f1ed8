package org.outlast.formats.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellType;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.outlast.core.RunContext;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.Interpreter;
import org.outlast.formats.columns.internal.Limits;
import org.outlast.formats.columns.internal.Row;
import org.outlast.formats.columns.internal.Table;

/** A worksheet as rows of text: a formula as its stored result, and a date as a date and never as its day number. */
final class SheetTable implements Table {
    /** The rows of a full worksheet, against which progress is shown, as a sheet need not state its size. */
    private static final int MOST_ROWS = 1 << 20;

    private final Sheet sheet;
    private final RunContext context;
    private final CellDates dates;
    private long hiddenRows;

    SheetTable(Sheet sheet, boolean from1904, RunContext context) {
        this.sheet = sheet;
        this.context = context;
        dates = new CellDates(from1904);
    }

    @Override
    public Origin origin() {
        return Origin.SHEET;
    }

    @Override
    public void scan(Predicate<Row> visitor) {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = open()) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            Row row = new Row();
            long hidden = 0;
            long line = 0;
            for (var next = next(rows); next != null; next = next(rows)) {
                line = Math.max(line + 1, next.getRowNum()); // the library counts from 0 where rows have no numbers
                if (line % 1024 == 0) {
                    context.progress("Reading", line, MOST_ROWS);
                }
                row.begin(line, 1);
                for (Cell cell : next) {
                    add(row, cell);
                }
                hidden += next.isHidden() && !row.isBlank() ? 1 : 0;
                if (!visitor.test(row)) {
                    return;
                }
            }
            hiddenRows = hidden;
        }
    }

    private Stream<org.dhatim.fastexcel.reader.Row> open() {
        try {
            return sheet.openStream();
        } catch (IOException | RuntimeException e) {
            throw Archive.damaged(e);
        }
    }

    private static org.dhatim.fastexcel.reader.@Nullable Row next(Iterator<org.dhatim.fastexcel.reader.Row> rows) {
        try {
            return rows.hasNext() ? rows.next() : null;
        } catch (RuntimeException e) { // the library meets bad XML with exceptions of many types
            throw Archive.damaged(e);
        }
    }

    private void add(Row row, @Nullable Cell cell) {
        Object value = cell == null ? null : cell.getValue();
        if (cell != null && value instanceof BigDecimal decimal) {
            double number = decimal.doubleValue();
            String date = dates.text(number, cell);
            if (date == null) {
                row.addNumber(text(number));
            } else {
                row.add(date);
            }
        } else if (value instanceof Boolean flag) {
            row.add(flag ? "TRUE" : "FALSE");
        } else if (value != null) {
            row.add(value.toString());
        } else {
            row.add(cell != null && isUncalculated(cell) ? Interpreter.UNCALCULATED : "");
        }
        if (row.length() > Limits.LINE) {
            throw Limits.tooLong("Row " + row.line());
        }
    }

    /** A formula whose result is empty text has an empty value too, but is then one that has "" in it. */
    private static boolean isUncalculated(Cell cell) {
        String formula = cell.getFormula();
        return cell.getType() == CellType.FORMULA
                && formula != null
                && (cell.getRawValue() == null || !formula.contains("\"\""));
    }

    /** Returns a number as a spreadsheet shows it, since it may be a label: 3, and not 3.0. */
    private static String text(double number) {
        boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
        return whole ? Long.toString((long) number) : Double.toString(number);
    }

    List<Notice> notices() {
        return hiddenRows == 0
                ? List.of()
                : List.of(Notice.warning(
                        "hidden-rows",
                        "The sheet has " + Phrases.count(hiddenRows, "hidden or filtered row")
                                + ". Hidden rows are read like the others; delete them to leave them out."));
    }
}
