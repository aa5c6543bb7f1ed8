package org.outlast.formats.xlsx;

import java.util.HashSet;
import java.util.Set;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.CellAddress;
import org.dhatim.fastexcel.reader.CellType;
import org.jspecify.annotations.Nullable;

/** Tells the formulas of a sheet whose stored result is not a unit's value. */
final class Formulas {
    private static final Pattern COLUMN_RANGE =
            Pattern.compile("(?:SUM|SUBTOTAL|AVERAGE|MEDIAN|MIN|MAX|COUNTA?|STDEV[.SP]{0,2})"
                    + "\\((?:\\d+,)?\\$?([A-Z]{1,3})\\$?(\\d{1,7}):\\$?\\1\\$?(\\d{1,7})\\)");

    /** The totals row of a table that Excel keeps: {@code SUBTOTAL(109,Table1[Hours])}. */
    private static final Pattern TABLE_TOTAL = Pattern.compile("SUBTOTAL\\(\\d+,\\w*\\[[^\\[\\]]*]\\)");

    private final boolean awaitsCalculation;
    private final Consumer<Consumer<Cell>> everyCell;
    private @Nullable Set<Integer> calculatedColumns;

    Formulas(boolean awaitsCalculation, Consumer<Consumer<Cell>> everyCell) {
        this.awaitsCalculation = awaitsCalculation;
        this.everyCell = everyCell;
    }

    /** Programs that cannot calculate store nothing, as openpyxl does, or 0 throughout, as XlsxWriter does. */
    boolean lacksResult(Cell cell) {
        String formula = cell.getFormula();
        if (cell.getType() != CellType.FORMULA || formula == null || hasResult(cell)) {
            return false;
        }
        if (cell.getRawValue() == null) {
            return true;
        }
        return awaitsCalculation && !calculatedColumns().contains(cell.getColumnIndex());
    }

    private static boolean hasResult(Cell cell) {
        String stored = cell.getRawValue();
        return stored != null && !stored.isEmpty() && !stored.equals("0");
    }

    private Set<Integer> calculatedColumns() {
        if (calculatedColumns == null) {
            Set<Integer> columns = new HashSet<>();
            everyCell.accept(cell -> {
                if (cell.getFormula() != null && hasResult(cell)) {
                    columns.add(cell.getColumnIndex());
                }
            });
            calculatedColumns = columns;
        }
        return calculatedColumns;
    }

    /** Says whether a cell is a total, an average or the like of other rows in its own column. */
    static boolean isSummary(Cell cell) {
        String formula = cell.getFormula();
        if (formula == null) {
            return false;
        }
        Matcher range = COLUMN_RANGE.matcher(formula);
        if (range.matches()) {
            return range.group(1).equals(CellAddress.convertNumToColString(cell.getColumnIndex()))
                    && !range.group(2).equals(range.group(3));
        }
        return TABLE_TOTAL.matcher(formula).matches();
    }
}
