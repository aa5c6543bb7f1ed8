package org.outlast.spark;

import static org.apache.spark.sql.functions.coalesce;
import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.concat;
import static org.apache.spark.sql.functions.concat_ws;
import static org.apache.spark.sql.functions.length;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.when;

import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.DataFrameReader;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.outlast.core.InvalidInputException;

/** Opens CSV files so that no row is misread: by default Spark pads or cuts a ragged row without a word. */
final class CsvFiles {
    /** Starts every cell of a row with too many or too few, so that the mark outlasts any choice of columns. */
    static final String RAGGED = "#RAGGED!";

    private static final String UNPARSED = "_outlast_unparsed";

    private CsvFiles() {}

    static Dataset<Row> read(SparkSession spark, String path) {
        Dataset<Row> inferred = reader(spark).csv(path);
        String[] names = inferred.columns();
        // Spark checks that all files have one header, but takes an empty cell for a mismatch with its own name for it.
        boolean unnamed = IntStream.range(0, names.length).anyMatch(i -> isUnnamed(names[i], i));
        if (unnamed) {
            requireOneHeader(spark, inferred.inputFiles(), names);
        }
        StructType schema = inferred.schema().add(UNPARSED, DataTypes.StringType);
        Dataset<Row> parsed = reader(spark)
                .schema(schema)
                .option("enforceSchema", unnamed)
                .option("columnNameOfCorruptRecord", UNPARSED)
                .csv(path)
                .toDF(TableAsText.names(names.length + 1));
        Column[] cells =
                IntStream.range(0, names.length).mapToObj(TableAsText::cell).toArray(Column[]::new);
        // A row's width is checked only if every column is parsed, so the test has to depend on all of them.
        Column ragged = col(TableAsText.name(names.length))
                .isNotNull()
                .and(length(concat_ws("", cells)).geq(0));
        return parsed.select(Arrays.stream(cells)
                        .map(cell -> when(ragged, concat(lit(RAGGED), coalesce(cell, lit(""))))
                                .otherwise(cell))
                        .toArray(Column[]::new))
                .toDF(names);
    }

    /** Returns a cell as it was written. */
    static String unmarked(String cell) {
        return cell.startsWith(RAGGED) ? cell.substring(RAGGED.length()) : cell;
    }

    /** Says whether this is the name that Spark gives to a column, at this position, whose header cell is empty. */
    static boolean isUnnamed(String name, int position) {
        return name.equals("_c" + position);
    }

    private static DataFrameReader reader(SparkSession spark) {
        return spark.read()
                .option("header", true)
                .option("mode", "PERMISSIVE")
                .option("escape", "\"")
                .option("multiLine", true);
    }

    private static void requireOneHeader(SparkSession spark, String[] files, String[] names) {
        for (int i = 0; files.length > 1 && i < files.length; i++) {
            String file = URLDecoder.decode(files[i].replace("+", "%2B"), StandardCharsets.UTF_8);
            String[] own = reader(spark).csv(file).columns();
            if (own.length > 0 && !Arrays.equals(own, names)) {
                throw new InvalidInputException("The file " + file + " has the columns " + Arrays.toString(own)
                        + ", and another has " + Arrays.toString(names) + ". Give all files the same header.");
            }
        }
    }
}
