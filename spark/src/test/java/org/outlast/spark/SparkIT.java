package org.outlast.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.outlast.core.InvalidInputException;
import org.outlast.core.Outlast;
import org.outlast.core.plugin.InferenceMethod;

class SparkIT {
    private static SparkSession spark;

    @TempDir
    Path temp;

    @BeforeAll
    static void start() {
        spark = SparkSession.builder()
                .master("local[2]")
                .config("spark.ui.enabled", false)
                .config("spark.driver.host", "127.0.0.1")
                .config("spark.sql.shuffle.partitions", 4)
                .getOrCreate();
    }

    @AfterAll
    static void stop() {
        spark.stop();
    }

    private static Map<String, String> answers(Dataset<Row> results) {
        Map<String, String> answers = new TreeMap<>();
        for (Row row : results.collectAsList()) {
            assertThat(answers.put(
                            row.getAs("stratum") + " " + row.getAs("method"),
                            row.getAs(row.getAs("status").equals("ok") ? "json" : "reason")))
                    .isNull();
        }
        return answers;
    }

    private Dataset<Row> csv(String rows) throws IOException {
        return OutlastSpark.read(
                spark,
                Files.writeString(temp.resolve("rows.csv"), rows.replace(' ', '\n'))
                        .toString());
    }

    private Path parquet(Path csv) {
        Path table = temp.resolve("fleet");
        spark.read()
                .option("header", true)
                .option("inferSchema", true)
                .csv(csv.toString())
                .repartition(3)
                .write()
                .parquet(table.toString());
        return table;
    }

    @Test
    void csvAndParquetGiveTheAppsReportsByteForByte() throws IOException {
        Path csv = Fleet.csv(temp);
        Map<String, String> expected = Fleet.expected(csv, "--by", "part", "--alpha", "0.1");
        assertThat(expected).hasSize(36);
        for (Path table : List.of(csv, parquet(csv))) {
            assertThat(answers(OutlastSpark.run(
                            OutlastSpark.read(spark, table.toString()), "run", "--by", "part", "--alpha", "0.1")))
                    .isEqualTo(expected);
        }
    }

    @Test
    void withoutStrataItGivesThePapersBounds() {
        String file = Path.of(System.getProperty("outlast.root"), "examples/data/insulating-fluid.csv")
                .toString();
        Row row = OutlastSpark.run(OutlastSpark.read(spark, file), "npi-precedence")
                .selectExpr("values.lower", "values.upper", "units")
                .head();
        assertThat(row.getDouble(0)).isCloseTo(77 / 121.0, within(1e-14));
        assertThat(row.getDouble(1)).isCloseTo(98 / 121.0, within(1e-14));
        assertThat(row.getLong(2)).isEqualTo(20);
    }

    @Test
    void typedColumnsAreReadAsTheirTextWouldBe() throws IOException {
        Dataset<Row> typed = spark.sql(
                "SELECT * FROM VALUES (7, 1e-5D, true, array('a')), (7, 1.234D, true, array('a', 'b')), (7, 3e12D, false, array()), (7, 4D, true, array('b')) AS t(`part.no`, time, failed, cause)");
        Path csv = Files.writeString(
                temp.resolve("typed.csv"),
                "part.no,time,failed,cause\n7,0.00001,1,a\n7,1.234,1,a|b\n7,3e12,0,\n7,4,1,b\n");
        assertThat(answers(OutlastSpark.run(typed, "run", "--by", "part.no")))
                .isEqualTo(Fleet.expected(csv, "--by", "part.no"));
    }

    @Test
    void aBadStratumGivesARowWithItsReasonAndFailsNoOther() throws IOException {
        Dataset<Row> table =
                csv("part,time,status,group good,1,1,A good,2,0,B negative,-1,1,A odd,1,banana,A alone,1,1,A ,1,1,A");
        List<Row> rows = OutlastSpark.run(table, "npi-precedence", "--by", "part")
                .orderBy("stratum")
                .select("stratum", "status", "reason")
                .collectAsList();
        assertThat(rows)
                .extracting(row -> row.getString(0) + " " + row.getString(1))
                .containsExactly(
                        " invalid-input",
                        "alone not-applicable",
                        "good ok",
                        "negative invalid-input",
                        "odd invalid-input");
        assertThat(rows.get(3).getString(2)).contains("-1");
    }

    @Test
    void aStratumOfOnesIsNotTakenForFailuresWhenTheTableIsCodedOneAndTwo() throws IOException {
        Dataset<Row> table = csv("part,time,status a,1,1 a,2,1 b,1,2 b,2,1");
        assertThat(answers(OutlastSpark.run(table, "npi-competing-risks", "--by", "part"))
                        .values())
                .hasSize(2)
                .allMatch(reason -> reason.contains("--failed 2"));
        assertThat(OutlastSpark.run(table, "npi-competing-risks", "--by", "part", "--failed", "2")
                        .where("stratum = 'a'")
                        .head()
                        .<String>getAs("reading"))
                .contains("0 failed");
    }

    @Test
    void anIgnoredColumnThatHoldsTheStatusIsNotPassedOver() throws IOException {
        Dataset<Row> table = csv("part,time,what a,1,failed a,2,censored");
        assertThatThrownBy(() -> OutlastSpark.run(table, "run", "--by", "part"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContaining("--status what");
        assertThat(OutlastSpark.run(csv("part,time,zz a,1,0 a,2,1"), "npi-competing-risks", "--by", "part")
                        .selectExpr("notices.code")
                        .head()
                        .getList(0))
                .contains("possible-status");
    }

    @Test
    void badUsageAndRaggedRowsAreRefused() throws IOException {
        Dataset<Row> table = csv("part,time a,1");
        assertThatThrownBy(() -> OutlastSpark.run(table, "nope")).hasMessageContaining("no method \"nope\"");
        assertThatThrownBy(() -> OutlastSpark.run(table, "ubact", "--by", "lot"))
                .hasMessageContaining("no column \"lot\"");
        assertThatThrownBy(() -> OutlastSpark.run(table, "ubact", "--alpah", "0.1"))
                .hasMessageContaining("--alpah");
        assertThatThrownBy(() ->
                        OutlastSpark.run(csv("note,time a,1 b,2,5"), "ubact").collect())
                .hasStackTraceContaining("MALFORMED");
    }

    @Test
    void sparkSubmitWithSeparateExecutorsGivesTheSame() throws Exception {
        Path csv = Fleet.csv(temp);
        Path log = temp.resolve("log");
        Path output = temp.resolve("reports");
        Path jar = Path.of(
                System.getProperty("outlast.root"), "spark/target/outlast-spark-" + Outlast.version() + "-all.jar");
        List<String> command = new ArrayList<>(
                List.of(Path.of(System.getProperty("java.home"), "bin", "java").toString()));
        command.addAll(List.of(org.apache.spark.launcher.JavaModuleOptions.defaultModuleOptionArray()));
        command.addAll(List.of(
                "-cp",
                System.getenv("SPARK_HOME") + "/jars/*",
                "org.apache.spark.deploy.SparkSubmit",
                "--master",
                "local-cluster[2,1,1024]"));
        for (String setting : List.of(
                "ui.enabled=false",
                "driver.host=127.0.0.1",
                "sql.shuffle.partitions=4",
                "scheduler.minRegisteredResourcesRatio=1",
                "cores.max=2")) {
            command.addAll(List.of("--conf", "spark." + setting));
        }
        command.addAll(List.of("--jars", pluginJar().toString()));
        command.addAll(List.of(jar.toString(), "run", parquet(csv).toString(), output.toString(), "--by", "part"));
        Process submit = new ProcessBuilder(command)
                .directory(temp.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            assertThat(submit.waitFor(10, TimeUnit.MINUTES) && submit.exitValue() == 0)
                    .as(Files.readString(log))
                    .isTrue();
        } finally {
            submit.descendants().forEach(ProcessHandle::destroy);
            submit.destroy();
        }
        assertThat(Files.readString(log)).contains("(executor 0)", "(executor 1)");
        Dataset<Row> reports = spark.read().parquet(output.toString());
        assertThat(answers(reports.where("method != 'census'"))).isEqualTo(Fleet.expected(csv, "--by", "part"));
        assertThat(reports.where("method = 'census'").collectAsList())
                .hasSize(6)
                .allSatisfy(row -> assertThat(row.<String>getAs("summary")).isEqualTo("60 units"));
    }

    /** Packs a third party's method, which only the submitted job can see. */
    private Path pluginJar() throws IOException {
        Path jar = temp.resolve("census.jar");
        String file = Census.class.getName().replace('.', '/') + ".class";
        try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar));
                InputStream code = Census.class.getResourceAsStream("/" + file)) {
            out.putNextEntry(new JarEntry(file));
            code.transferTo(out);
            out.putNextEntry(new JarEntry("META-INF/services/" + InferenceMethod.class.getName()));
            out.write(Census.class.getName().getBytes(StandardCharsets.UTF_8));
        }
        return jar;
    }
}
