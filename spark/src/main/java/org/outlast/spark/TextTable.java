package org.outlast.spark;

import static org.apache.spark.sql.functions.array_join;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lower;
import static org.apache.spark.sql.functions.trim;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.outlast.core.plugin.Options;
import org.outlast.formats.columns.Columns;

/** A table with every cell as text, as the interpretation of columns takes it. Numbers lose no digit on the way. */
final class TextTable {
    private static final int FIRST_ROWS = 10_000;

    private final Dataset<Row> text;
    private final Columns.Selection selection;

    TextTable(Dataset<Row> table, Columns.Selection selection) {
        this.selection = selection;
        // Columns go by position from here on, since a name may hold dots or be there twice.
        String[] names = IntStream.range(0, table.columns().length)
                .mapToObj(TextTable::name)
                .toArray(String[]::new);
        Column[] cells = new Column[names.length];
        for (int i = 0; i < names.length; i++) {
            boolean candidates = table.schema().fields()[i].dataType() instanceof ArrayType
                    && selection.columns().contains(i);
            cells[i] = (candidates
                            ? array_join(col(names[i]).cast("array<string>"), "|", "?")
                            : col(names[i]).cast("string"))
                    .as(names[i]);
        }
        text = table.toDF(names).select(cells);
    }

    static String name(int column) {
        return "c" + column;
    }

    /** Returns the distinct rows of the selected columns, each followed by how often it occurs. */
    Dataset<Row> counted() {
        return text.groupBy(selection.columns().stream()
                        .map(column -> col(name(column)))
                        .toArray(Column[]::new))
                .count();
    }

    /** Returns the first rows, with all their columns. */
    List<Row> firstRows() {
        return text.takeAsList(FIRST_ROWS);
    }

    /**
     * Returns the statuses anywhere in the table that bear on how a stratum's own are read: 1 is no failure beside 2, nor
     * F beside T. Any other value concerns only the strata that hold it, so a stray one spoils no other.
     */
    List<String> tellingStatuses(Options reading) {
        if (selection.status().isEmpty()) {
            return List.of();
        }
        Map<String, Object> given = reading.inForce(Columns.parameters());
        Object[] listed = Stream.of("failed", "censored")
                .flatMap(name -> given.get(name) instanceof List<?> values ? values.stream() : Stream.empty())
                .map(value -> value.toString().toLowerCase(Locale.ROOT))
                .toArray();
        Column status = lower(trim(col(name(selection.status().getAsInt()))));
        Column telling = listed.length > 0 ? status.isin(listed) : status.rlike("^([012](\\.0)?|[tsc]|true|false)$");
        return text.where(telling)
                .select(trim(col(name(selection.status().getAsInt()))))
                .distinct()
                .as(Encoders.STRING())
                .collectAsList();
    }
}
