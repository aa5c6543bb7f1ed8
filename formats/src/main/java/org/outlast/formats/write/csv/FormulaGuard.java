package org.outlast.formats.write.csv;

import java.util.regex.Pattern;
import org.outlast.formats.write.VisibleText;

/** Keeps a spreadsheet from running a label as a formula. */
final class FormulaGuard {
    private static final Pattern NEGATIVE_NUMBER = Pattern.compile("-(\\d+(\\.\\d*)?|\\.\\d+)([eE][-+]?\\d+)?");

    /**
     * Where a formula could start. A spreadsheet set up for semicolons starts a cell after each one, whatever the
     * quotes, and some take the full-width signs for the plain ones.
     */
    private static final Pattern START = Pattern.compile("(?<=^|;)(?=[\\h\"]*+[-=+@\\uFF0D\\uFF1D\\uFF0B\\uFF20])");

    private FormulaGuard() {}

    /** Puts an apostrophe before whatever could start a formula. A label such as {@code -40} stays as it is. */
    static String disarm(String label) {
        String visible = VisibleText.of(label);
        return NEGATIVE_NUMBER.matcher(visible).matches()
                ? visible
                : START.matcher(visible).replaceAll("'");
    }
}
