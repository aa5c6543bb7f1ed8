package org.outlast.spark;

import java.util.Arrays;
import java.util.stream.Stream;
import org.apache.spark.sql.AnalysisException;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.outlast.core.InvalidInputException;

/** The entry point for {@code spark-submit}. */
public final class Submit {
    private static final String USAGE = """
            Usage: spark-submit outlast-spark-VERSION-all.jar METHOD INPUT OUTPUT [--by COLUMN] [options]
              METHOD  a method's id, or run for all of them
              INPUT   a Parquet table, or a path that ends in .csv or .csv.gz
              OUTPUT  a new folder: JSON lines if it ends in .json, and otherwise Parquet""";

    private Submit() {}

    /** Runs the job, and prints its first answers. It exits with 2 for bad usage or input, and never replaces an existing output. */
    public static void main(String[] args) {
        if (args.length < 3 || Stream.of(args).limit(3).anyMatch(word -> word.startsWith("--"))) {
            System.err.println(USAGE);
            System.exit(2);
        }
        int exit = 0;
        SparkSession spark =
                SparkSession.builder().appName("outlast " + args[0]).getOrCreate();
        try {
            ConnectArtifacts.send(spark, System.getProperty("spark.jars", ""));
            String format = args[2].endsWith(".json") ? "json" : "parquet";
            Dataset<Row> reports = OutlastSpark.run(
                    OutlastSpark.read(spark, args[1]), args[0], Arrays.copyOfRange(args, 3, args.length));
            reports.write().format(format).save(args[2]);
            OutlastSpark.answers(
                            spark.read().schema(reports.schema()).format(format).load(args[2]))
                    .select("stratum", "question", "group", "verdict", "text", "warnings")
                    .show(false);
        } catch (Exception e) { // Scala throws AnalysisException without declaring it.
            if (!(e instanceof InvalidInputException || e instanceof AnalysisException)) {
                throw e;
            }
            System.err.println("outlast: " + e.getMessage());
            exit = 2;
        } finally {
            spark.stop();
        }
        if (exit != 0) {
            System.exit(exit);
        }
    }
}
