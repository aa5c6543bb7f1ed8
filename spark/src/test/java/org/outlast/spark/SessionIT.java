package org.outlast.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import javax.tools.ToolProvider;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.outlast.core.InvalidInputException;

class SessionIT {
    private final SparkSession spark = SparkUnderTest.session();

    @TempDir
    Path temp;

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
        Path csv = AppResults.fleet(temp);
        Map<String, String> expected = AppResults.expected(csv, "--by", "part", "--alpha", "0.1");
        assertThat(expected).containsKeys("P0 npi-precedence", "P5 ubact");
        for (Path table : List.of(csv, parquet(csv))) {
            assertThat(AppResults.actual(OutlastSpark.run(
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
        assertThat(AppResults.actual(OutlastSpark.run(typed, "run", "--by", "part.no")))
                .isEqualTo(AppResults.expected(csv, "--by", "part.no"));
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
        assertThat(AppResults.actual(OutlastSpark.run(table, "npi-competing-risks", "--by", "part"))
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
    void badUsageIsRefused() throws IOException {
        Dataset<Row> table = csv("part,time a,1");
        assertThatThrownBy(() -> OutlastSpark.run(table, "nope")).hasMessageContaining("no method \"nope\"");
        assertThatThrownBy(() -> OutlastSpark.run(table, "ubact", "--by", "lot"))
                .hasMessageContaining("no column \"lot\"");
        assertThatThrownBy(() -> OutlastSpark.run(table, "ubact", "--alpah", "0.1"))
                .hasMessageContaining("--alpah");
    }

    /** In each table, stratum b cannot be read right without the rest, or has one of the shapes of field data. */
    @ParameterizedTest
    @CsvSource(delimiter = ';', textBlock = """
        part,time a,"12,5" a,3 b,1.200 b,"2,350"                                        ;
        part,in,out a,13/01/2024,20/01/2024 b,01/02/2024,03/04/2024 b,02/02/2024,05/02/2024 ; --start in --end out
        part,time a,120h a,30h b,5d b,7d                                                 ;
        part,time,unit a,120,h a,30,h b,5,d b,7,d                                        ;
        part,left,right a,0,5 a,5,9 a,5,9 a,9, a,3,7 b,2,2 b,4,Inf b,6,6                 ;
        part,time,status a,1,F a,2,R b,3,R b,4,R                                         ;
        part,time,failed a,1,yes a,2,F b,3,F b,4,F                                       ;
        part,A,CensA,B,CensB a,1,1,2,0 a,3,0,4,1 b,5,1,6,1                             ; --wide
        part,time a,<5 a,5-9 a,>9 a,7 b,3 b,4+                                           ;
        part,entry,hours,status a,1,5,1 a,2,9,0 a,0,7,1 a,3,8,1 b,0,4,1 b,0,6,0          ;
        part,id,tstart,tstop,status a,1,0,6,0 a,1,6,20,1 a,2,0,30,0 b,3,0,6,0 b,4,6,9,1  ;
        ,part,time,status 0,a,5,1 1,a,6,0 2,b,7,1                                        ;
        "",part,Old,New "1",a,5,6 "2",a,7,8+ "3",b,9,                                    ; --wide
        """)
    void everyLayoutIsReadAsInTheApp(String rows, String more) throws IOException {
        String[] options = ("--by part " + (more == null ? "" : more)).split(" ");
        Map<String, String> actual = AppResults.actual(OutlastSpark.run(csv(rows), "run", options));
        assertThat(actual).isEqualTo(AppResults.expected(temp.resolve("rows.csv"), options));
    }

    @Test
    void aWarrantyTableKeepsTheOrderOfItsRows() throws IOException {
        Dataset<Row> table = csv("lot,shipped,Jan,Feb,Mar z,900,3,5,8 k,1000,,4,6 m,1000,,,2");
        assertThat(AppResults.actual(OutlastSpark.run(table, "run", "--warranty")))
                .isEqualTo(AppResults.expected(temp.resolve("rows.csv"), "--warranty"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"a,1.5 a,2.5 b,\"3,5\" c,1.200", "a,5h a,6h b,7cycles c,2d", "a,5 a,6 b,2024-01-31 c,7"})
    void aStrayCellSpoilsOnlyItsOwnStratum(String rows) throws IOException {
        Dataset<Row> table = csv("part,time " + rows);
        assertThat(OutlastSpark.run(table, "npi-competing-risks", "--by", "part")
                        .where("status = 'invalid-input'")
                        .collectAsList())
                .extracting(row -> row.getString(0))
                .containsExactly("b");
    }

    @Test
    void anIdThatRepeatsGetsItsWarningInItsOwnStratum() throws IOException {
        Dataset<Row> table = csv("part,serial,hours,status a,P1,5,F a,p1,9,S a,P2,7,F b,P1,4,F b,P2,4,F");
        assertThat(OutlastSpark.run(table, "survival-curve", "--by", "part")
                        .where("array_contains(notices.code, 'ids-repeat')")
                        .collectAsList())
                .extracting(row -> row.getString(0))
                .containsExactly("a");
    }

    @Test
    void aRaggedRowIsReportedAndFailsNoJob() throws IOException {
        Dataset<Row> table = csv("part,time,note a,1,x a,2, b,2,5,x b,3,x c,4").drop("note");
        List<Row> rows = OutlastSpark.run(table, "npi-competing-risks", "--by", "part")
                .orderBy("stratum")
                .selectExpr("status", "reason", "notices.message")
                .collectAsList();
        assertThat(rows).extracting(row -> row.getString(0)).containsExactly("ok", "invalid-input", "invalid-input");
        assertThat(rows.get(0).<String>getList(2)).anyMatch(message -> message.contains("2 rows with more or fewer"));
        assertThat(rows.get(1).getString(1)).contains("1 row with more or fewer cells");
        assertThat(OutlastSpark.run(table, "npi-competing-risks", "--by", "part", "--skip-incomplete")
                        .where("stratum = 'b'")
                        .head()
                        .<Long>getAs("units"))
                .isEqualTo(1);
    }

    @Test
    void filesWithDifferentHeadersAreNotReadAsOne() throws IOException {
        Path folder = Files.createDirectory(temp.resolve("my parts.csv"));
        Files.writeString(folder.resolve("a.csv"), ",time,count\n0,5,1\n");
        Files.writeString(folder.resolve("b.csv"), ",count,time\n0,1,5\n");
        assertThatThrownBy(() -> OutlastSpark.read(spark, folder.toString())).hasMessageContaining("the same header");
    }

    @Test
    void theAnswersComeFirstAndTheReleasedColumnsKeepTheirPlaces() throws IOException {
        Dataset<Row> table = csv(
                "part,hours,group a,1,A a,2,A a,3,A a,4,A a,5,A a,6,A a,11,B a,12,B a,13,B a,14,B a,15,B a,16,B b,-1,A");
        Dataset<Row> result = OutlastSpark.run(table, "run", "--by", "part").cache();
        assertThat(String.join(" ", result.columns()))
                .startsWith("stratum method status reason units reading summary values notices json");
        Row first = result.where("stratum = 'a'").head();
        assertThat(first.<String>getAs("method")).isEqualTo("log-rank");
        assertThat(first.<String>getAs("unit")).isEqualTo("hours");
        assertThat(OutlastSpark.answers(result)
                        .selectExpr("concat_ws(' ', stratum, question, verdict, subject, lead)")
                        .collectAsList())
                .extracting(row -> row.getString(0))
                .contains("a longest-lived shown B log-rank", "a life estimate life-fit")
                .containsOnlyOnce("b invalid-input");
    }

    @Test
    void theManualsExampleRuns() throws Exception {
        String page = Files.readString(Path.of(System.getProperty("outlast.root"), "docs/spark.md"));
        String example = page.split("```java\n")[1].split("```")[0];
        Path source = Files.writeString(temp.resolve("Example.java"), """
                import org.apache.spark.sql.*;
                import org.outlast.spark.OutlastSpark;
                public class Example { public static void run(SparkSession spark) { %s } }
                """.formatted(example));
        assertThat(ToolProvider.getSystemJavaCompiler()
                        .run(
                                null,
                                null,
                                null,
                                "-proc:none",
                                "-cp",
                                System.getProperty("java.class.path"),
                                source.toString()))
                .isZero();
        csv("part,miles,mode a,5,seal a,7,shaft a,9,seal a,12,").createOrReplaceTempView("warranty");
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {temp.toUri().toURL()}, getClass().getClassLoader())) {
            loader.loadClass("Example").getMethod("run", SparkSession.class).invoke(null, spark);
        }
    }
}
