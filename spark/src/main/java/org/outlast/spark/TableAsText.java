package org.outlast.spark;

import static org.apache.spark.sql.functions.array_join;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.not;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.types.ArrayType;
import org.apache.spark.sql.types.DataType;
import org.apache.spark.sql.types.MapType;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.columns.TextRow;

/**
 * A table with every cell as text, as the interpretation of columns takes it. Numbers lose no digit on the way. Columns
 * go by position, since a name may hold dots or be there twice.
 */
final class TableAsText {
    private static final int FIRST_ROWS = 10_000;

    private final List<String> header;
    private final Dataset<Row> rows;

    /** Takes a table, and the words of the options, which may call an unnamed column by Spark's name for it. */
    TableAsText(Dataset<Row> table, String[] options) {
        StructType schema = table.schema();
        String[] given = schema.fieldNames();
        boolean headerless = IntStream.range(0, given.length).allMatch(i -> CsvFiles.isUnnamed(given[i], i));
        String words = String.join(" ", options);
        header = IntStream.range(0, given.length)
                .mapToObj(i ->
                        CsvFiles.isUnnamed(given[i], i) && !headerless && !words.contains(given[i]) ? "" : given[i])
                .toList();
        rows = table.toDF(names(given.length))
                .select(IntStream.range(0, given.length)
                        .mapToObj(i ->
                                text(cell(i), schema.fields()[i].dataType()).as(name(i)))
                        .toArray(Column[]::new));
    }

    /** An array of plain values is a list of candidate causes. */
    private static Column text(Column cell, DataType type) {
        boolean candidates = type instanceof ArrayType array
                && !(array.elementType() instanceof StructType || array.elementType() instanceof MapType);
        return candidates ? array_join(cell.cast("array<string>"), "|", "?") : cell.cast("string");
    }

    static String name(int column) {
        return "c" + column;
    }

    static String[] names(int columns) {
        return IntStream.range(0, columns).mapToObj(TableAsText::name).toArray(String[]::new);
    }

    static Column cell(int column) {
        return col(name(column));
    }

    /** Says whether a row is ragged, from any one of its cells. */
    static Column isRagged(int column) {
        return coalesce(cell(column).startsWith(CsvFiles.RAGGED), lit(false));
    }

    List<String> header() {
        return header;
    }

    Dataset<Row> rows() {
        return rows;
    }

    /** Returns the first rows that are not ragged, with all their columns. */
    List<TextRow> firstRows() {
        List<TextRow> first = new ArrayList<>();
        for (Row row :
                header.isEmpty() ? List.<Row>of() : rows.where(not(isRagged(0))).takeAsList(FIRST_ROWS)) {
            List<@Nullable String> cells = new ArrayList<>();
            for (int column = 0; column < header.size(); column++) {
                cells.add(row.getString(column));
            }
            first.add(new TextRow(0, cells));
        }
        return first;
    }
}
