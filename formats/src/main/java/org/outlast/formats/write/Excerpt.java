package org.outlast.formats.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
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
    /** Fewer steps than this do not show the shape of a curve. */
    private static final int FEWEST_STEPS = 5;

    /** Returns every row. */
    public static Excerpt whole(Grid grid) {
        return new Excerpt(grid.columns(), grid.rows(), "");
    }

    /**
     * Shortens a long table. A list of names keeps its first rows, and any other table rows spread from first to last,
     * without mixing up curves or breaking up the names at one time. A table that is less than half as long again as its limit stays whole.
     */
    public static Excerpt of(Grid grid, int names, int steps) {
        List<List<Cell>> rows = grid.rows();
        boolean list = isListOfNames(grid);
        List<List<List<Cell>>> times = list ? List.of() : namesAtEachTime(grid);
        int kept = list || !times.isEmpty() ? names : steps;
        if (rows.size() <= kept + kept / 2) {
            return whole(grid);
        }
        if (list || (!times.isEmpty() && 2 * times.get(0).size() > kept)) {
            return new Excerpt(grid.columns(), rows.subList(0, kept), "The first " + share(kept, grid) + ".");
        }
        if (!times.isEmpty()) {
            List<List<Cell>> shown = spread(times, kept / times.get(0).size()).stream()
                    .flatMap(List::stream)
                    .toList();
            return new Excerpt(
                    grid.columns(),
                    shown,
                    share(shown.size(), grid) + ", evenly spread by "
                            + grid.columns().get(0).label().toLowerCase(Locale.ROOT) + ".");
        }
        return ofSteps(grid, kept);
    }

    /** Shortens one curve, or several that stand one under another. If there is no room for all, the first is shown. */
    private static Excerpt ofSteps(Grid grid, int kept) {
        int name = startsWith(grid, Field.Type.TIME, Field.Type.TEXT)
                ? 1
                : startsWith(grid, Field.Type.TEXT, Field.Type.TIME) ? 0 : -1;
        List<List<List<Cell>>> curves = name < 0 ? List.of() : runs(grid.rows(), name);
        if (curves.size() < 2
                || curves.stream()
                                .map(curve -> curve.get(0).get(name))
                                .distinct()
                                .count()
                        < curves.size()
                || grid.rows().size() < 2 * curves.size()) {
            return new Excerpt(grid.columns(), spread(grid.rows(), kept), share(kept, grid) + ", evenly spread.");
        }
        Field field = grid.columns().get(name);
        if (kept / curves.size() >= FEWEST_STEPS) {
            List<List<Cell>> shown = curves.stream()
                    .flatMap(curve -> spread(curve, kept / curves.size()).stream())
                    .toList();
            return new Excerpt(
                    grid.columns(),
                    shown,
                    share(shown.size(), grid) + ", evenly spread for each "
                            + field.label().toLowerCase(Locale.ROOT) + ".");
        }
        List<List<Cell>> shown = spread(curves.get(0), kept);
        return new Excerpt(
                grid.columns(),
                shown,
                share(shown.size(), grid) + ", evenly spread for "
                        + Display.of(field, shown.get(0).get(name)) + " alone, without the "
                        + Phrases.count(curves.size() - 1L) + " others.");
    }

    /** Returns the rows of each time or rank, if every one has a row for each of several names; otherwise nothing. */
    private static List<List<List<Cell>>> namesAtEachTime(Grid grid) {
        boolean stepThenName = startsWith(grid, Field.Type.TIME, Field.Type.TEXT)
                || startsWith(grid, Field.Type.COUNT, Field.Type.TEXT);
        if (grid.rows().isEmpty() || !stepThenName) {
            return List.of();
        }
        List<List<List<Cell>>> times = runs(grid.rows(), 0);
        int size = times.get(0).size();
        return size > 1
                        && times.get(0).stream()
                                        .map(row -> row.get(1))
                                        .distinct()
                                        .count()
                                == size
                        && times.stream().allMatch(time -> time.size() == size)
                ? times
                : List.of();
    }

    private static boolean startsWith(Grid grid, Field.Type first, Field.Type second) {
        List<Field> columns = grid.columns();
        return columns.size() > 1
                && columns.get(0).type() == first
                && columns.get(1).type() == second;
    }

    /** Splits the rows wherever this column changes. */
    private static List<List<List<Cell>>> runs(List<List<Cell>> rows, int column) {
        List<List<List<Cell>>> runs = new ArrayList<>();
        int start = 0;
        for (int end = 1; end <= rows.size(); end++) {
            if (end == rows.size()
                    || !rows.get(end).get(column).equals(rows.get(start).get(column))) {
                runs.add(rows.subList(start, end));
                start = end;
            }
        }
        return runs;
    }

    private static <T> List<T> spread(List<T> items, int kept) {
        return Arrays.stream(StepLimit.of(kept).select(items.size()))
                .mapToObj(items::get)
                .toList();
    }

    private static String share(int shown, Grid grid) {
        return Phrases.count(shown) + " of " + Phrases.count(grid.rows().size(), "row");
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
