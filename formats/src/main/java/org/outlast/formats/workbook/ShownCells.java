package org.outlast.formats.workbook;

import org.jspecify.annotations.Nullable;
import org.outlast.core.RunContext;
import org.outlast.formats.columns.internal.TableReader;
import org.outlast.formats.columns.internal.table.RawRow;
import org.outlast.formats.workbook.NumberDisplay.Meaning;
import org.outlast.formats.workbook.NumberDisplay.Surround;
import org.outlast.formats.workbook.StoredCell.Source;

/** Writes the cells of a sheet as text: what each shows, but with every stored digit, and dates in ISO 8601. */
final class ShownCells {
    private final StoredWorkbook book;
    private final StoredSheet sheet;
    private final RunContext context;
    private @Nullable ColumnSurvey survey;

    ShownCells(StoredWorkbook book, StoredSheet sheet, RunContext context) {
        this.book = book;
        this.sheet = sheet;
        this.context = context;
    }

    /** Adds a cell to the end of a row. */
    void add(RawRow row, @Nullable StoredCell cell) {
        if (cell == null) {
            row.add("");
            return;
        }
        NumberDisplay format = cell.value().format();
        String text = cell.value().text();
        if (lacksResult(cell)) {
            row.add(RawRow.UNCALCULATED);
        } else if (format != null) {
            addNumber(row, cell, format);
        } else {
            row.add(text == null ? "" : text);
        }
    }

    /** Programs that cannot calculate store nothing, as openpyxl does, or 0 or empty text throughout. */
    private boolean lacksResult(StoredCell cell) {
        if (cell.source() == Source.TYPED || !cell.value().isPlaceholder()) {
            return false;
        }
        return cell.value().isNone() || (book.awaitsCalculation() && !survey().isCalculated(cell.column()));
    }

    private void addNumber(RawRow row, StoredCell cell, NumberDisplay format) {
        double number = cell.value().number();
        if (format.meaning() == Meaning.DATE) {
            row.add(SerialDates.text(number, Meaning.DATE, book.countsFrom1904()));
            return;
        }
        Surround shown = WorkbookRefusals.unlessDamaged(() -> format.around(number));
        if (shown.hidesNumber()) {
            row.add(shown.before());
            return;
        }
        // A word on every number, such as "pcs", says nothing about a row. One on some numbers only must be understood.
        String words = shown.words();
        if (!words.isEmpty() && !TableReader.isUnit(words) && !survey().variesInWords(cell.column())) {
            shown = shown.marks();
        }
        String digits = format.meaning() == Meaning.NUMBER
                ? digits(number)
                : SerialDates.text(number, format.meaning(), book.countsFrom1904());
        row.addNumber(shown.before() + digits + shown.after());
        if (cell.source() == Source.SUMMARY) {
            row.markSummary();
        }
    }

    /** Returns a whole number without a fraction, since it may be a label: 3, and not 3.0. */
    private static String digits(double number) {
        boolean whole = number == Math.rint(number) && Math.abs(number) < 1e15;
        return whole ? Long.toString((long) number) : Double.toString(number);
    }

    private ColumnSurvey survey() {
        if (survey == null) {
            survey = WorkbookRefusals.unlessDamaged(() -> new ColumnSurvey(sheet, context));
        }
        return survey;
    }
}
