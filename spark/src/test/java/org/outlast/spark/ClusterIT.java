package org.outlast.spark;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.apache.spark.launcher.JavaModuleOptions;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.example.UnitCount;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outlast.core.Outlast;
import org.outlast.core.plugin.InferenceMethod;

/** Submits the jar to a cluster of two executors, each a process of its own. */
class ClusterIT {
    @TempDir
    Path temp;

    @Test
    void separateExecutorsGiveTheAppsReportsAndRunAUsersPlugin() throws Exception {
        Path csv = AppResults.fleet(temp);
        Path output = temp.resolve("reports");
        String log = submit("run", csv.toString(), output.toString(), "--by", "part", "--left", "Just");
        assertThat(log).contains("(executor 0)", "(executor 1)", "|longest-lived|");
        SparkSession spark = LocalSparkIT.session();
        try {
            Dataset<Row> reports = spark.read().parquet(output.toString());
            assertThat(AppResults.actual(reports.where("method != 'unit-count'")))
                    .isEqualTo(AppResults.expected(csv, "--by", "part"));
            assertThat(reports.where("method = 'unit-count'").collectAsList())
                    .hasSize(6)
                    .allSatisfy(row -> assertThat(row.<String>getAs("summary")).isEqualTo("Just 60 units"));
        } finally {
            spark.stop();
        }
    }

    @Test
    void aStratumOfAMillionDistinctRowsFitsAnExecutorOfOneGigabyte() throws Exception {
        String table = temp.resolve("table").toString();
        String output = temp.resolve("reports.json").toString();
        SparkSession spark = LocalSparkIT.session();
        try {
            spark.range(2_000_000)
                    .selectExpr("(1 + id % 1000000) / 8 AS hours", "id % 4 = 0 AS failed", "50 AS count")
                    .write()
                    .parquet(table);
            submit("survival-curve", table, output);
            assertThat(spark.read().json(output).head().<String>getAs("reading"))
                    .startsWith("100,000,000 units: 25,000,000 failed");
        } finally {
            spark.stop();
        }
    }

    /** Returns the log of a job that succeeded. */
    private String submit(String... arguments) throws IOException, InterruptedException {
        Path log = temp.resolve("log");
        Path jar = Path.of(
                System.getProperty("outlast.root"), "spark/target/outlast-spark-" + Outlast.version() + "-all.jar");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(JavaModuleOptions.defaultModuleOptions().split(" ")));
        command.addAll(List.of("-cp", System.getenv("SPARK_HOME") + "/jars/*", "org.apache.spark.deploy.SparkSubmit"));
        command.addAll(List.of(
                "--master", "local-cluster[2,1,1024]", "--jars", pluginJar().toString()));
        for (String setting : List.of(
                "ui.enabled=false",
                "driver.host=127.0.0.1",
                "sql.shuffle.partitions=4",
                "scheduler.minRegisteredResourcesRatio=1",
                "cores.max=2")) {
            command.addAll(List.of("--conf", "spark." + setting));
        }
        command.add(jar.toString());
        command.addAll(List.of(arguments));
        Process submit = new ProcessBuilder(command)
                .directory(temp.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(submit.waitFor(20, TimeUnit.MINUTES) && submit.exitValue() == 0)
                    .as(Files.readString(log))
                    .isTrue();
        } finally {
            submit.descendants().forEach(ProcessHandle::destroy);
            submit.destroy();
        }
        return Files.readString(log);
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
