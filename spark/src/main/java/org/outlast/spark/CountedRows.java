package org.outlast.spark;

import static org.apache.spark.sql.functions.array;
import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.monotonically_increasing_id;
import static org.apache.spark.sql.functions.udf;
import static org.apache.spark.sql.functions.when;
import static org.outlast.spark.TableAsText.cell;

import java.util.ArrayList;
import java.util.List;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.api.java.UDF2;
import org.apache.spark.sql.types.DataTypes;
import org.jspecify.annotations.Nullable;
import org.outlast.formats.columns.Columns;

/** Reduces a table, across the executors, to the distinct rows of the columns that are read, each with its count. */
final class CountedRows {
    /** The same text for every spelling of a row's stratum. */
    static final String STRATUM = "stratum";

    /** How many rows of the table a row stands for. */
    static final String COUNT = "count";

    /** Grows down the table, where the order of the rows matters. */
    static final String POSITION = "position";

    /** Each cell that is a plain number, as {@link PackedNumbers} has it; else null. */
    static final String NUMBERS = "numbers";

    /** Each cell that is not. */
    static final String TEXTS = "texts";

    private final Columns.Selection selection;
    private final List<Integer> columns;
    private final Dataset<Row> table;

    CountedRows(TableAsText text, Columns.Selection selection) {
        this.selection = selection;
        table = text.rows();
        columns = new ArrayList<>(selection.columns());
        selection.id().ifPresent(columns::add);
    }

    /** Returns the positions in the header of the cells that {@link #typed} keeps. */
    List<Integer> columns() {
        return columns;
    }

    /** Returns the rows as text, without their ids. */
    Dataset<Row> withoutIds() {
        return table.groupBy(cells(selection.columns())).count();
    }

    /** Returns the rows with the columns that the constants name. */
    Dataset<Row> typed() {
        Dataset<Row> counted = selection.needsRowOrder()
                ? table.withColumn(POSITION, monotonically_increasing_id()).withColumn(COUNT, lit(1L))
                : withRepeatedIdsOnly().groupBy(cells(columns)).count().withColumn(POSITION, lit(0L));
        UDF1<@Nullable String, @Nullable Long> pack = PackedNumbers::pack;
        UDF1<@Nullable String, String> key = CountedRows::stratumKey;
        Column[] numbers = columns.stream()
                .map(column -> udf(pack, DataTypes.LongType).apply(cell(column)))
                .toArray(Column[]::new);
        Column[] texts = new Column[numbers.length];
        for (int i = 0; i < texts.length; i++) {
            texts[i] = when(numbers[i].isNull(), cell(columns.get(i)));
        }
        return counted.select(
                udf(key, DataTypes.StringType).apply(label()).as(STRATUM),
                col(COUNT),
                col(POSITION),
                array(numbers).as(NUMBERS),
                array(texts).as(TEXTS));
    }

    /** An id that is once in its stratum says nothing, and would keep its row from being counted with its like. */
    private Dataset<Row> withRepeatedIdsOnly() {
        if (selection.id().isEmpty()) {
            return table;
        }
        int id = selection.id().getAsInt();
        UDF2<String, @Nullable String, @Nullable String> key = (stratum, own) ->
                own == null || own.isBlank() ? null : stratumKey(stratum) + "\n" + Columns.labelKey(own);
        Column spelling = udf(key, DataTypes.StringType).apply(label(), cell(id));
        Dataset<Row> repeated = table.groupBy(spelling.as("repeated"))
                .count()
                .where(col(COUNT).gt(1))
                .select("repeated");
        return table.join(repeated, spelling.equalTo(col("repeated")), "left")
                .withColumn(TableAsText.name(id), when(col("repeated").isNotNull(), cell(id)));
    }

    private Column label() {
        return selection.by().isPresent() ? coalesce(cell(selection.by().getAsInt()), lit("")) : lit("");
    }

    /** A ragged row goes to the stratum that it seems to name. */
    static String stratumKey(@Nullable String label) {
        return label == null ? "" : Columns.labelKey(CsvFiles.unmarked(label));
    }

    private static Column[] cells(List<Integer> columns) {
        return columns.stream().map(TableAsText::cell).toArray(Column[]::new);
    }
}
