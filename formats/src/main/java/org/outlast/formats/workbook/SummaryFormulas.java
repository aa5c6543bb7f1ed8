package org.outlast.formats.workbook;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.apache.poi.ss.util.CellReference;

/**
 * Tells the formulas that sum up their own column, whichever function they call. A formula that takes the rows above
 * from something or adds to them, as {@code 100-SUM(C2:C9)} counts survivors, or that uses its own row, gives a unit's value.
 */
final class SummaryFormulas {
    private static final Pattern CALL = Pattern.compile("[=+ ]*+[\\w.]++\\(");

    /** A cell or a range. Group 1 is there if it lies on another sheet. */
    private static final Pattern REFERENCE = Pattern.compile(
            "(?:(!)|(?<![\\w.$]))\\$?([A-Z]{1,3})\\$?(\\d{1,7})(?::\\$?([A-Z]{1,3})\\$?(\\d{1,7}))?(?![\\w(])");

    /** The totals row of a table that Excel keeps: {@code SUBTOTAL(109,Table1[Hours])}. */
    private static final Pattern TABLE_TOTAL = Pattern.compile("(?:\\d++,)?\\w*+\\[[^\\[\\]@]*+][\\d.,]*+\\)");

    private static final Pattern ADDS_A_CONSTANT = Pattern.compile("[+-] *[\\d.]+$");

    private SummaryFormulas() {}

    /** Says where the value of the cell with this formula comes from. Rows and columns count from 0. */
    static StoredCell.Source classify(String formula, int row, int column) {
        return isSummary(formula, row, column) ? StoredCell.Source.SUMMARY : StoredCell.Source.FORMULA;
    }

    private static boolean isSummary(String formula, int row, int column) {
        Matcher call = CALL.matcher(formula);
        if (!call.lookingAt()) {
            return false;
        }
        String arguments = formula.substring(call.end());
        if (arguments.indexOf(':') < 0) {
            return TABLE_TOTAL.matcher(arguments).matches();
        }
        String letters = CellReference.convertNumToColString(column);
        int ownRange = -1;
        Matcher reference = REFERENCE.matcher(arguments);
        while (reference.find()) {
            if (reference.group(1) != null) {
                continue;
            }
            if (reference.group(4) == null) {
                if (Integer.parseInt(reference.group(3)) == row + 1) {
                    return false;
                }
            } else if (ownRange < 0
                    && reference.group(2).equals(letters)
                    && reference.group(4).equals(letters)
                    && !reference.group(3).equals(reference.group(5))) {
                ownRange = reference.start();
            }
        }
        return ownRange >= 0
                && arguments.substring(0, ownRange).chars().noneMatch(c -> c == '+' || c == '-')
                && !ADDS_A_CONSTANT.matcher(arguments).find();
    }
}
