package org.outlast.formats.xlsx;

import java.io.IOException;
import java.math.BigDecimal;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellRangeAddress;
import org.dhatim.fastexcel.reader.Sheet;
import org.jspecify.annotations.Nullable;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Phrases;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.columns.internal.table.RawTable;
import org.outlast.formats.columns.internal.table.ReadLimits;

/** A worksheet as rows of text: a formula as its stored result, and a date as a date and never as its day number. */
final class SheetTable implements RawTable {
    /** The rows of a full worksheet, against which progress is shown, as a sheet need not state its size. */
    private static final int MOST_ROWS = 1 << 20;

    /** How a workbook stores a control character, such as the carriage return of a pasted line end. */
    private static final Pattern ESCAPE = Pattern.compile("_x(\\p{XDigit}{4})_");

    /** A number format that shows a plus sign after the number. */
    private static final Pattern PLUS = Pattern.compile("[^;]*(?:[0#?]|General)[\\\\\" ]*\\+\"?(?:;.*)?");

    private final Sheet sheet;
    private final List<CellRangeAddress> mergedDown;
    private final Formulas formulas;
    private final RunContext context;
    private final CellDates dates;
    private long hiddenRows;

    SheetTable(
            Sheet sheet,
            boolean from1904,
            boolean awaitsCalculation,
            List<CellRangeAddress> mergedDown,
            RunContext context) {
        this.mergedDown = mergedDown;
        formulas = new Formulas(awaitsCalculation, this::eachCell);
        this.sheet = sheet;
        this.context = context;
        dates = new CellDates(from1904);
    }

    @Override
    public Origin origin() {
        return Origin.SHEET;
    }

    @Override
    public void scan(Predicate<RawRow> visitor) {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = open()) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            RawRow row = new RawRow();
            MergedCells merged = new MergedCells(mergedDown);
            long hidden = 0;
            long line = 0;
            for (var next = next(rows); next != null; next = next(rows)) {
                line = Math.max(line + 1, next.getRowNum()); // the library counts from 0 where rows have no numbers
                if (line % 1024 == 0) {
                    context.progress("Reading", line, MOST_ROWS);
                }
                merged.moveTo(next, line);
                fill(row, line, next, merged);
                hidden += next.isHidden() && !row.isBlank() ? 1 : 0;
                if (!visitor.test(row)) {
                    return;
                }
            }
            hiddenRows = hidden;
        }
    }

    /** A merged cell is in each of its rows, but a row with nothing of its own only makes the one above taller. */
    private void fill(RawRow row, long line, org.dhatim.fastexcel.reader.Row cells, MergedCells merged) {
        row.begin(line, 1);
        for (int column = 0; column < cells.getCellCount(); column++) {
            add(row, merged.above(column) == null ? cells.getCell(column) : null);
        }
        if (merged.width() > 0 && !row.isBlank()) {
            row.begin(line, 1);
            int width = Math.max(cells.getCellCount(), merged.width());
            for (int column = 0; column < width; column++) {
                Cell above = merged.above(column);
                add(row, above == null && cells.hasCell(column) ? cells.getCell(column) : above);
                if (above != null) {
                    row.markMerged();
                }
            }
        }
    }

    private void eachCell(Consumer<Cell> visitor) {
        try (Stream<org.dhatim.fastexcel.reader.Row> stream = open()) {
            Iterator<org.dhatim.fastexcel.reader.Row> rows = stream.iterator();
            for (var next = next(rows); next != null; next = next(rows)) {
                next.stream().filter(Objects::nonNull).forEach(visitor);
            }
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
            if ("Unknown cell type : d".equals(e.getMessage())) {
                throw new InvalidInputException(
                        "The workbook stores its dates as Strict Open XML does, which is not read. Open it in a"
                                + " spreadsheet and save it as an ordinary Excel workbook (xlsx) or as CSV.",
                        e);
            }
            throw Archive.damaged(e);
        }
    }

    private void add(RawRow row, @Nullable Cell cell) {
        if (cell == null) {
            row.add("");
        } else if (formulas.lacksResult(cell)) {
            row.add(RawRow.UNCALCULATED);
        } else if (cell.getValue() instanceof BigDecimal decimal) {
            addNumber(row, decimal.doubleValue(), cell);
        } else if (cell.getValue() instanceof Boolean flag) {
            row.add(flag ? "TRUE" : "FALSE");
        } else {
            row.add(unescaped(Objects.toString(cell.getValue(), "")));
        }
        if (row.length() > ReadLimits.LINE) {
            throw ReadLimits.tooLong("Row " + row.line());
        }
    }

    private void addNumber(RawRow row, double number, Cell cell) {
        String date = dates.text(number, cell);
        if (date != null) {
            row.add(date);
            return;
        }
        String format = cell.getDataFormatString();
        boolean plus =
                format != null && format.contains("+") && PLUS.matcher(format).matches();
        row.addNumber(plus ? text(number) + "+" : text(number));
        if (Formulas.isSummary(cell)) {
            row.markSummary();
        }
    }

    private static String unescaped(String text) {
        return text.contains("_x")
                ? ESCAPE.matcher(text)
                        .replaceAll(code ->
                                Matcher.quoteReplacement(Character.toString(Integer.parseInt(code.group(1), 16))))
                : text;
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
