package org.outlast.formats.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Phrases;

/**
 * The rows of a table that people are shown.
 *
 * @param columns the table's columns
 * @param rows the rows shown
 * @param omission a sentence that says which rows these are; empty if they are all
 */
public record Excerpt(List<Field> columns, List<List<Cell>> rows, String omission) {
    /** Returns every row. */
    public static Excerpt whole(Grid grid) {
        return new Excerpt(grid.columns(), grid.rows(), "");
    }

    /**
     * Shortens a long table. A list of names keeps its first rows, and any other table rows spread from first to last. A
     * table that is less than half as long again as its limit stays whole.
     */
    public static Excerpt of(Grid grid, int names, int steps) {
        List<List<Cell>> rows = grid.rows();
        boolean list = isListOfNames(grid);
        int kept = list ? names : steps;
        if (rows.size() <= kept + kept / 2) {
            return whole(grid);
        }
        String share = Phrases.count(kept) + " of " + Phrases.count(rows.size(), "row");
        if (list) {
            return new Excerpt(grid.columns(), rows.subList(0, kept), "The first " + share + ".");
        }
        List<List<Cell>> spread = Arrays.stream(StepLimit.of(kept).select(rows.size()))
                .mapToObj(rows::get)
                .toList();
        return new Excerpt(grid.columns(), spread, share + ", evenly spread.");
    }

    private static boolean isListOfNames(Grid grid) {
        if (grid.key().equals("strata")) {
            return true; // A comparison may give a stratum several rows, which belong together.
        }
        Set<Cell> seen = new HashSet<>();
        return !grid.columns().isEmpty()
                && grid.columns().get(0).type() == Field.Type.TEXT
                && grid.rows().stream().allMatch(row -> seen.add(row.get(0)));
    }

    /** Returns one column as people read it. */
    public List<String> shown(int column) {
        List<String> shown = new ArrayList<>(rows.size());
        for (List<Cell> row : rows) {
            shown.add(Display.of(columns.get(column), row.get(column)));
        }
        return shown;
    }
}
