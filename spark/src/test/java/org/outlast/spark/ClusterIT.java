package org.outlast.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.example.UnitCount;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.plugin.InferenceMethod;

/** Submits the jar to a cluster of two executors, each a process of its own. */
class ClusterIT {
    @TempDir
    Path temp;

    /** In local mode an executor sees each jar twice: as the driver's, and as its own copy. */
    @ParameterizedTest
    @CsvSource(
            delimiter = ';',
            value = {SparkUnderTest.CLUSTER + "; 0 1", "local[2]; driver"})
    void executorsGiveTheAppsReportsAndRunAUsersPlugin(String master, String executors) throws Exception {
        Path csv = AppResults.fleet(temp);
        Path output = temp.resolve("reports");
        String log = submit(master, "run", csv.toString(), output.toString(), "--by", "part", "--left", "Just");
        assertThat(log).contains("|longest-lived|");
        for (String executor : executors.split(" ", -1)) {
            assertThat(log).contains("(executor " + executor + ")");
        }
        SparkSession spark = SparkUnderTest.session();
        Dataset<Row> reports = spark.read().parquet(output.toString());
        assertThat(AppResults.actual(reports.where("method != 'unit-count'")))
                .isEqualTo(AppResults.expected(csv, "--by", "part"));
        assertThat(reports.where("method = 'unit-count'").collectAsList())
                .hasSize(6)
                .allSatisfy(row -> assertThat(row.<String>getAs("summary")).isEqualTo("Just 60 units"));
    }

    @Test
    void aStratumOfAMillionDistinctRowsFitsAnExecutorOfOneGigabyte() throws Exception {
        String table = temp.resolve("table").toString();
        String output = temp.resolve("reports.json").toString();
        SparkSession spark = SparkUnderTest.session();
        spark.range(2_000_000)
                .selectExpr("(1 + id % 1000000) / 8 AS hours", "id % 4 = 0 AS failed", "50 AS count")
                .write()
                .parquet(table);
        submit(SparkUnderTest.CLUSTER, "survival-curve", table, output);
        assertThat(spark.read().json(output).head().<String>getAs("reading"))
                .startsWith("100,000,000 units: 25,000,000 failed");
    }

    private String submit(String master, String... arguments) throws IOException, InterruptedException {
        return SparkUnderTest.submit(master, temp, pluginJar(), arguments);
    }

    /** Packs a third party's method, which only the submitted job can see. */
    private Path pluginJar() throws IOException {
        Path jar = temp.resolve("plugin.jar");
        String file = UnitCount.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream code = UnitCount.class.getResourceAsStream("/" + file)) {
            out.putNextEntry(new JarEntry(file));
            code.transferTo(out);
            out.putNextEntry(new JarEntry("META-INF/services/" + InferenceMethod.class.getName()));
            out.write(UnitCount.class.getName().getBytes(StandardCharsets.UTF_8));
        }
        return jar;
    }
}
