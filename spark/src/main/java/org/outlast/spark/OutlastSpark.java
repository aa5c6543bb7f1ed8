package org.outlast.spark;

import static org.apache.spark.sql.functions.col;
import static org.apache.spark.sql.functions.lit;
import static org.apache.spark.sql.functions.udf;

import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Column;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.api.java.UDF1;
import org.apache.spark.sql.types.DataTypes;
import org.outlast.core.InvalidInputException;
import org.outlast.core.plugin.Options;
import org.outlast.formats.columns.Columns;

/**
 * Runs Outlast's methods for each stratum of a table, on the executors.
 *
 * <p>Identical rows are first reduced to counts. Each stratum is then read and analysed by the same code as in the app,
 * so its distinct rows must fit in one executor's memory. Any plugin on the class path of the driver and the executors
 * can be run.
 */
public final class OutlastSpark {
    private static final String KEY = "key";

    private OutlastSpark() {}

    /**
     * Opens a table: as comma-separated UTF-8 with a header if the path ends in {@code .csv} or {@code .csv.gz}, and
     * otherwise as Parquet. For anything else, use Spark's own readers and pass the result to {@link #run}.
     */
    public static Dataset<Row> read(SparkSession spark, String path) {
        if (!path.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?/?")) {
            return spark.read().parquet(path);
        }
        // By default Spark pads or cuts a ragged row without a word, and takes a backslash for the escape of a quote.
        Dataset<Row> table = spark.read()
                .option("header", true)
                .option("mode", "FAILFAST")
                .option("enforceSchema", false)
                .option("escape", "\"")
                .option("multiLine", true)
                .csv(path);
        // It checks a row's width only when it parses every column, which a plan that passes through an RDD does.
        return spark.createDataFrame(table.rdd(), table.schema());
    }

    /**
     * Returns a row for each stratum and method, with the columns {@code stratum}, {@code method}, {@code status} ({@code
     * ok}, {@code not-applicable}, {@code invalid-input} or {@code failed}), {@code reason}, {@code units}, {@code reading},
     * {@code summary}, {@code values}, {@code notices} and {@code json}. A stratum that cannot be read or analysed gives a
     * row with the reason, and does not fail the job.
     *
     * @param method a method's id, or {@code run} for every method that analyses data
     * @param options as on the command line, such as {@code "--by", "part", "--time", "hours"}
     * @throws InvalidInputException if the method, an option or the choice of columns is wrong
     */
    public static Dataset<Row> run(Dataset<Row> table, String method, String... options) {
        List<String> header = List.of(table.columns());
        Options reading = Job.check(method, options);
        Columns.Selection selection = Columns.select(header, reading);
        TextTable text = new TextTable(table, selection);
        StratumTask task = new StratumTask(
                method,
                options,
                header,
                selection,
                text.tellingStatuses(reading),
                IgnoredColumnCheck.warnings(header, text.firstRows(), selection, reading));
        Column label =
                selection.by().isPresent() ? col(TextTable.name(selection.by().getAsInt())) : lit("");
        UDF1<String, String> key = StratumTask::key;
        Dataset<Row> counted =
                text.counted().withColumn(KEY, udf(key, DataTypes.StringType).apply(label));
        // A fixed number of partitions: Spark would join small ones by their bytes, though each stratum is much work.
        return counted.repartition(4 * table.sparkSession().sparkContext().defaultParallelism(), col(KEY))
                .groupBy(col(KEY))
                .as(Encoders.STRING(), Encoders.row(counted.schema()))
                .flatMapGroups(task, Encoders.row(ResultRows.SCHEMA));
    }
}
