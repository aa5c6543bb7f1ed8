package org.outlast.spark;

import java.io.Serializable;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;
import org.apache.spark.sql.Row;
import org.jspecify.annotations.Nullable;
import org.outlast.core.plugin.Options;
import org.outlast.formats.columns.Columns;
import org.outlast.spi.Arguments;

/** The roles that the driver gave to the columns, in a form that can be sent to the executors. */
final class ColumnPlan implements Serializable {
    private static final long serialVersionUID = 1L;

    private final String[] header;
    private final int[] columns;
    private final int by;
    private final TreeMap<String, List<String>> options = new TreeMap<>();

    ColumnPlan(List<String> header, Columns.Selection selection, List<Integer> columns) {
        this.header = header.toArray(new String[0]);
        this.columns = columns.stream().mapToInt(Integer::intValue).toArray();
        by = selection.by().orElse(-1);
        Options given = selection.options();
        given.inForce(Columns.parameters().stream().filter(given::isGiven).toList())
                .forEach((name, value) -> options.put(name, typed(value)));
    }

    private static List<String> typed(Object value) {
        return value instanceof List<?> items
                ? items.stream()
                        .map(item -> item.toString().replace(",", "\\,"))
                        .toList()
                : List.of(value.toString());
    }

    List<String> header() {
        return List.of(header);
    }

    Options options() {
        return Arguments.of(options).bind(JobPlugins.COLUMNS);
    }

    boolean skipsIncompleteRows() {
        return List.of("true").equals(options.get("skip-incomplete"));
    }

    StratumRows gather(Iterator<Row> typed) {
        return new StratumRows(typed, columns, header.length);
    }

    /** Returns the label of a stratum that could not be read; null if the table is not split. */
    @Nullable
    String label(StratumRows rows) {
        return by < 0 ? null : rows.label(by);
    }
}
