package org.outlast.spark;

import static org.apache.spark.sql.functions.col;

import java.util.List;
import java.util.Locale;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Encoders;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.outlast.core.InvalidInputException;
import org.outlast.formats.columns.Columns;
import org.outlast.formats.columns.TextRow;

/**
 * Runs Outlast's methods for each stratum of a table, on the executors.
 *
 * <p>Identical rows are first reduced to counts. Each stratum is then read and analysed by the same code as in the app,
 * so its distinct rows must fit in one executor's memory. Any plugin on the class path of the driver and the executors
 * can be run.
 */
public final class OutlastSpark {
    private static final int DEFAULT_PARTITIONS = 200;

    private OutlastSpark() {}

    /**
     * Opens a table: as comma-separated UTF-8 with a header if the path ends in {@code .csv} or {@code .csv.gz}, and
     * otherwise as Parquet. For anything else, use Spark's own readers and pass the result to {@link #run}. In a row with
     * too many or too few cells, each cell starts with {@code #RAGGED!}, by which {@link #run} reports it.
     */
    public static Dataset<Row> read(SparkSession spark, String path) {
        return path.toLowerCase(Locale.ROOT).matches(".*\\.csv(\\.gz)?/?")
                ? CsvFiles.read(spark, path)
                : spark.read().parquet(path);
    }

    /**
     * Returns a row for each stratum and method, with the columns {@code stratum}, {@code method}, {@code status} ({@code
     * ok}, {@code not-applicable}, {@code invalid-input} or {@code failed}), {@code reason}, {@code units}, {@code reading},
     * {@code summary}, {@code values}, {@code notices}, {@code json}, {@code unit} and {@code answers}. The methods that lead
     * a stratum's answers come first. A stratum that cannot be read or analysed gives a row with the reason, and does not
     * fail the job.
     *
     * @param method a method's id, or {@code run} for every method that analyses data
     * @param options as on the command line, such as {@code "--by", "part", "--time", "hours"}
     * @throws InvalidInputException if the method, an option or the choice of columns is wrong
     */
    public static Dataset<Row> run(Dataset<Row> table, String method, String... options) {
        JobPlugins plugins = new JobPlugins(method, options);
        plugins.check();
        TableAsText text = new TableAsText(table, options);
        List<TextRow> first = text.firstRows();
        Columns.Selection selection = Columns.select(text.header(), first, plugins.columnOptions());
        CountedRows counted = new CountedRows(text, selection);
        StratumTask task = new StratumTask(
                method,
                plugins.methodIds(),
                options,
                new ColumnPlan(text.header(), selection, counted.columns()),
                new TableSurvey(counted, selection),
                IgnoredColumnCheck.warnings(text.header(), first, selection, selection.options()));
        Dataset<Row> typed = counted.typed();
        return ResultRows.finished(typed.repartition(partitions(table.sparkSession()), col(CountedRows.STRATUM))
                .groupBy(col(CountedRows.STRATUM))
                .as(Encoders.STRING(), Encoders.row(typed.schema()))
                .flatMapGroups(task, Encoders.row(ResultRows.SCHEMA)));
    }

    /**
     * Returns a row for each stratum and question, with the columns {@code stratum}, {@code question}, {@code group},
     * {@code verdict}, {@code subject}, {@code text}, {@code lead}, {@code beside} and {@code warnings}. A stratum that
     * could not be read has one row, whose verdict is {@code invalid-input} and whose text is the reason.
     *
     * @param reports what {@link #run} returned, or a saved copy of it
     */
    public static Dataset<Row> answers(Dataset<Row> reports) {
        return ResultRows.answers(reports);
    }

    /** A number that is stated keeps Spark from joining small partitions by their bytes: each stratum is much work. */
    private static int partitions(SparkSession spark) {
        String setting = spark.conf().get("spark.sql.shuffle.partitions");
        return setting.matches("[1-9]\\d{0,8}") ? Integer.parseInt(setting) : DEFAULT_PARTITIONS;
    }
}
