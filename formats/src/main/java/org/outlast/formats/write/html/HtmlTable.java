package org.outlast.formats.write.html;

import java.util.ArrayList;
import java.util.List;
import org.outlast.core.report.Field;
import org.outlast.formats.write.CellFormat;
import org.outlast.formats.write.OutputTable;
import org.outlast.formats.write.TableExcerpt;

/** A table whose numbers line up on the decimal point, and which scrolls within its box if it is wide or long. */
final class HtmlTable {
    private static final int STEPS_SHOWN = 50;

    /** Longer words than this wrap, and do not widen their column. */
    private static final int SHORT = 24;

    /** With more rows than this, a table scrolls. */
    private static final int ROWS_IN_VIEW = 24;

    private HtmlTable() {}

    /** Writes a table. The name is the one that {@code --table} takes, and a list of names is cut at the limit. */
    static void write(OutputTable grid, String name, int namesShown, HtmlBuilder html) {
        TableExcerpt excerpt = TableExcerpt.of(grid, namesShown, STEPS_SHOWN);
        html.open("div", "class", "table").open("p", "class", "title").text(grid.title() + " ");
        html.element("code", name).close();
        boolean scrolls = excerpt.rows().size() > ROWS_IN_VIEW;
        html.open(
                "div",
                "class",
                scrolls ? "scroll long" : "scroll",
                "role",
                "group",
                "aria-label",
                grid.title(),
                "tabindex",
                "0");
        html.open("table", "aria-label", grid.title()).open("thead").open("tr");
        List<List<String>> columns = new ArrayList<>();
        int[] tails = new int[grid.columns().size()];
        for (Field field : grid.columns()) {
            String classes =
                    (CellFormat.isNumeric(field) ? "n " : "") + (field.label().length() > 2 * SHORT ? "words" : "");
            html.element("th", field.label(), "scope", "col", "class", classes.strip());
            List<String> shown = excerpt.shown(columns.size());
            tails[columns.size()] =
                    shown.stream().mapToInt(CellFormat::tail).max().orElse(0);
            columns.add(shown);
        }
        html.close().close().open("tbody");
        for (int row = 0; row < excerpt.rows().size(); row++) {
            html.open("tr");
            for (int i = 0; i < columns.size(); i++) {
                String shown = columns.get(i).get(row);
                if (CellFormat.isNumeric(grid.columns().get(i))) {
                    html.element("td", shown, "class", "n", "data-pad", padding(shown, tails[i]));
                } else {
                    html.element("td", shown, "class", shown.length() > SHORT ? "words" : "");
                }
            }
            html.close();
        }
        html.close().close().close();
        if (grid.rows().isEmpty()) {
            html.element("p", "No rows.", "class", "aside");
        } else if (!excerpt.omission().isEmpty()) {
            html.open("p", "class", "aside").text(excerpt.omission() + " For all, write the results with ");
            html.element("code", "--format csv --table " + name).text(".").close();
        } else if (scrolls) {
            html.element("p", excerpt.rows().size() + " rows: scroll the table for the rest.", "class", "aside screen");
        }
        html.close();
    }

    /** Returns characters as wide as the decimals that a number lacks. The style sheet hides them. */
    private static String padding(String shown, int tail) {
        int missing = CellFormat.isNumber(shown) ? tail - CellFormat.tail(shown) : 0;
        return missing > 0 && shown.indexOf('.') < 0 ? "." + "0".repeat(missing - 1) : "0".repeat(missing);
    }
}
