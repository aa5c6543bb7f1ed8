package org.outlast.formats.write;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.outlast.core.plugin.StepLimit;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Phrases;
import org.outlast.core.report.TableShape;

/**
 * The rows of a table that people are shown.
 *
 * @param columns the table's columns
 * @param rows the rows shown
 * @param omission a sentence that says which rows these are; empty if they are all
 */
public record TableExcerpt(List<Field> columns, List<List<Cell>> rows, String omission) {
    /** Fewer steps than this do not show the shape of a curve. */
    private static final int FEWEST_STEPS = 5;

    /** Returns every row. */
    public static TableExcerpt whole(OutputTable grid) {
        return new TableExcerpt(grid.columns(), grid.rows(), "");
    }

    /**
     * Shortens a long table as its shape asks: a list to {@code names} rows, blocks likewise, and curves to {@code steps}. A
     * table that is less than half as long again as its limit stays whole.
     */
    public static TableExcerpt of(OutputTable table, int names, int steps) {
        TableShape.Kind kind = table.shape().kind();
        int kept = kind == TableShape.Kind.STEPS ? steps : names;
        if (table.rows().size() <= kept + kept / 2) {
            return whole(table);
        }
        return switch (kind) {
            case LIST -> first(table, kept);
            case STEPS -> ofCurves(table, kept);
            case BLOCKS -> ofBlocks(table, kept);
        };
    }

    private static TableExcerpt first(OutputTable table, int kept) {
        return new TableExcerpt(
                table.columns(), table.rows().subList(0, kept), "The first " + share(kept, table) + ".");
    }

    private static TableExcerpt ofBlocks(OutputTable table, int kept) {
        List<List<List<Cell>>> blocks = parts(table);
        int size = blocks.stream().mapToInt(List::size).max().orElseThrow();
        if (2 * size > kept) {
            return first(table, kept);
        }
        return of(
                table,
                spread(blocks, kept / size).stream().flatMap(List::stream).toList(),
                " by " + labels(table));
    }

    /** If there is no room for all the curves, the first is shown. */
    private static TableExcerpt ofCurves(OutputTable table, int kept) {
        List<List<List<Cell>>> curves = parts(table);
        if (curves.size() == 1) {
            return of(table, spread(table.rows(), kept), "");
        }
        if (kept / curves.size() >= FEWEST_STEPS) {
            List<List<Cell>> shown = curves.stream()
                    .flatMap(curve -> spread(curve, kept / curves.size()).stream())
                    .toList();
            return of(table, shown, " for each " + labels(table));
        }
        if (curves.get(0).size() < FEWEST_STEPS) {
            return first(table, kept);
        }
        List<Cell> row = curves.get(0).get(0);
        String name = partColumns(table).stream()
                .map(i -> CellFormat.of(table.columns().get(i), row.get(i)))
                .filter(shown -> !shown.isEmpty())
                .collect(Collectors.joining(", "));
        return of(
                table,
                spread(curves.get(0), kept),
                " for " + name + " alone, without the " + Phrases.count(curves.size() - 1L, "other"));
    }

    private static TableExcerpt of(OutputTable table, List<List<Cell>> shown, String how) {
        return new TableExcerpt(table.columns(), shown, share(shown.size(), table) + ", evenly spread" + how + ".");
    }

    /** Returns the rows of each curve or block, in the order of their first rows. */
    private static List<List<List<Cell>>> parts(OutputTable table) {
        List<Integer> columns = partColumns(table);
        Map<List<Cell>, List<List<Cell>>> parts = new LinkedHashMap<>();
        for (List<Cell> row : table.rows()) {
            List<Cell> key = new ArrayList<>(columns.size());
            for (int column : columns) {
                key.add(row.get(column));
            }
            parts.computeIfAbsent(key, unused -> new ArrayList<>()).add(row);
        }
        return List.copyOf(parts.values());
    }

    private static List<Integer> partColumns(OutputTable table) {
        List<String> keys = table.columns().stream().map(Field::key).toList();
        return table.shape().columns().stream().map(keys::indexOf).toList();
    }

    private static String labels(OutputTable table) {
        return Phrases.list(partColumns(table).stream()
                .map(i -> table.columns().get(i).label().toLowerCase(Locale.ROOT))
                .toList());
    }

    private static <T> List<T> spread(List<T> items, int kept) {
        return Arrays.stream(StepLimit.of(kept).select(items.size()))
                .mapToObj(items::get)
                .toList();
    }

    private static String share(int shown, OutputTable grid) {
        return Phrases.count(shown) + " of " + Phrases.count(grid.rows().size(), "row");
    }

    /** Returns one column as people read it. */
    public List<String> shown(int column) {
        List<String> shown = new ArrayList<>(rows.size());
        for (List<Cell> row : rows) {
            shown.add(CellFormat.of(columns.get(column), row.get(column)));
        }
        return shown;
    }
}
