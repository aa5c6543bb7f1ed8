package org.outlast.formats.write;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;

/**
 * A table to write. Unlike a {@link Table} it may stack the tables of strata whose columns differ.
 *
 * @param key its key
 * @param title its title
 * @param columns its columns
 * @param rows its rows
 * @param shape how the rows belong together
 */
public record OutputTable(String key, String title, List<Field> columns, List<List<Cell>> rows, TableShape shape) {
    /** The key under which a report's named values are a table of one row. */
    static final String VALUES = "values";

    /** Returns a table as it is. */
    public static OutputTable of(Table table) {
        return new OutputTable(table.key(), table.title(), table.columns(), table.rows(), table.shape());
    }

    /** Returns a report's named values as one row. */
    static OutputTable ofValues(Report report) {
        return new OutputTable(
                VALUES,
                "Values",
                List.copyOf(report.values().keySet()),
                List.of(List.copyOf(report.values().values())),
                TableShape.list());
    }

    /** Returns the strata's tables one under another, after a column of their labels. Columns are matched by key. */
    static OutputTable stacked(Map<String, OutputTable> strata) {
        Map<String, Field> fields = new LinkedHashMap<>();
        for (OutputTable grid : strata.values()) {
            grid.columns.forEach(field -> fields.merge(field.key(), field, OutputTable::common));
        }
        String key = "stratum";
        while (fields.containsKey(key)) {
            key = "by_" + key;
        }
        Field stratum = Field.text(key, "Stratum");
        List<Field> columns = new ArrayList<>(List.of(stratum));
        columns.addAll(fields.values());
        List<String> keys = columns.stream().map(Field::key).toList();
        List<Cell> blank = Collections.nCopies(columns.size(), Cell.none(""));
        List<List<Cell>> rows = new ArrayList<>();
        strata.forEach((label, grid) -> {
            Cell name = Table.builder("label", "", stratum).row(label).build().cell(0, stratum.key());
            int[] places = grid.columns.stream()
                    .mapToInt(field -> keys.indexOf(field.key()))
                    .toArray();
            for (List<Cell> row : grid.rows) {
                List<Cell> cells = new ArrayList<>(blank);
                cells.set(0, name);
                for (int i = 0; i < places.length; i++) {
                    cells.set(places[i], row.get(i));
                }
                rows.add(cells);
            }
        });
        OutputTable first = strata.values().iterator().next();
        boolean oneTitle = strata.values().stream().allMatch(grid -> grid.title.equals(first.title));
        return new OutputTable(first.key, oneTitle ? first.title : first.key, columns, rows, TableShape.list());
    }

    /** A label may name one stratum's own groups, so where labels differ only the key is true of all. */
    private static Field common(Field a, Field b) {
        if (a.equals(b)) {
            return a;
        }
        return Field.of(
                a.key(),
                a.label().equals(b.label()) ? a.label() : a.key(),
                a.type() == b.type() ? a.type() : Field.Type.TEXT);
    }
}
