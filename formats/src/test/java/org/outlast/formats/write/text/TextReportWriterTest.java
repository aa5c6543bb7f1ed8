package org.outlast.formats.write.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.outlast.core.io.Results;
import org.outlast.core.report.Field;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.TableShape;
import org.outlast.formats.write.Samples;

class TextReportWriterTest {
    private final TextReportWriter writer = new TextReportWriter();

    private String text(Results results) {
        return Samples.write(writer, results);
    }

    private String text(Table.Builder table) {
        return text(
                Samples.one(Report.builder("An answer.").table(table.build()).build()));
    }

    @Test
    void opensWithTheAnswerAndEndsWithTheInput() {
        assertThat(text(Samples.one(Samples.race(3))))
                .startsWith("New outlasts Old.\n\nWARNING: ")
                .containsSubsequence(
                        "WARNING about the input: Two incomplete rows were dropped.",
                        "Lower probability  0.6364",
                        "Decided at         undefined",
                        "Bounds by stopping time",
                        "WARNING: Few units failed.",
                        "Note: Tied failures",
                        "Note: The bounds never leave one half.",
                        "9 units: 6 failed, 3 censored (column \"event\": F = failed, S = censored)",
                        "ignored: \"serial\"");
    }

    @Test
    void givesAllAnswersBeforeAnyTable() {
        assertThat(text(Samples.several()))
                .startsWith("race: New outlasts Old.\n  WARNING: Few units failed.\n\nageing: The pumps wear out.\n")
                .contains("WARNING: broken: It has a defect.\nmasked: It needs three causes.\n");
    }

    @Test
    void linesUpDecimalPoints() {
        assertThat(text(Samples.one(Samples.race(3)))).contains("""
                  Group      Units    Bias  Best
                  --------  ------  ------  ----
                  Old       12,000  -0.125  no
                  together       7  31.5    yes
                """);
    }

    @Test
    void alignsWideAndCombiningCharacters() {
        Table.Builder table = Table.builder("t", "T", Field.text("name", "Name"), Field.count("n", "N"))
                .row("軸受け", 1)
                .row("Du\u0308se", 2);
        assertThat(text(table)).contains("  Name    N\n  ------  -\n  軸受け  1\n  Du\u0308se    2\n");
    }

    @Test
    void shortensALongTableAndGivesItWholeOnRequest() {
        Results results = Samples.one(Samples.race(1_999));
        assertThat(text(results))
                .contains("16 of 1,999 rows, evenly spread. For all, add --table path", "4997.5  0.9995")
                .hasLineCount(text(Samples.one(Samples.race(16))).split("\n").length + 1);
        String whole = Samples.write(writer, results, "path");
        assertThat(whole).startsWith("New outlasts Old.").contains("WARNING: Few units failed.");
        assertThat(whole.lines().filter(line -> line.matches(" +[\\d.]+ +0\\.\\d+")))
                .hasSize(1_999);
    }

    private static Table.Builder curves(int modes) {
        Table.Builder table = Table.builder("t", "T", Field.time("time", "Time"), Field.text("mode", "Mode"))
                .shape(TableShape.steps("mode"));
        IntStream.range(0, 40 * modes).forEach(i -> table.row(1.0 + i % 40, "m" + i / 40));
        return table;
    }

    @Test
    void showsEachCurveFromEndToEndOrElseTheFirstAlone() {
        assertThat(text(curves(2))).contains("16 of 80 rows, evenly spread for each mode.", " 40  m0\n     1  m1\n");
        assertThat(text(curves(8)))
                .contains("16 of 320 rows, evenly spread for m0 alone, without the 7 others.", " 40  m0\n")
                .doesNotContain("m1");
    }

    @Test
    void keepsAllTheNamesOfATimeTogether() {
        Table.Builder table = Table.builder("t", "T", Field.time("time", "Time"), Field.text("part", "Part"))
                .shape(TableShape.blocks("time"));
        IntStream.range(0, 120).forEach(i -> table.row(1.0 + Math.floorDiv(i, 12), "p" + i % 12));
        String text = text(table);
        assertThat(text).contains("24 of 120 rows, evenly spread by time.");
        IntStream.range(0, 12).forEach(i -> assertThat(text).contains(" 1  p" + i + "\n", " 10  p" + i + "\n"));
    }

    @Test
    void keepsEveryCellOfAWideTableWithinTheWidth() {
        List<Field> fields = new ArrayList<>(List.of(Field.text("name", "Name")));
        List<Object> row = new ArrayList<>(List.of("軸".repeat(70) + " of the second supplier"));
        for (int i = 0; i < 20; i++) {
            fields.add(Field.count("c" + i, "A long heading for a short column"));
            row.add(1_000_100L + i);
        }
        String text = text(Table.builder("wide", "Wide", fields).row(row.toArray()));
        assertThat(text.lines()).allMatch(line -> DisplayWidth.of(line) <= 100);
        IntStream.range(0, 20).forEach(i -> assertThat(text).containsOnlyOnce("1,000," + (100 + i)));
    }

    @Test
    void aContinuedTableRepeatsItsFirstColumnAndOnlyRowsThatSaySomething() {
        List<Field> fields = new ArrayList<>(List.of(Field.text("name", "Name")));
        IntStream.range(0, 7).forEach(i -> fields.add(Field.count("c" + i, "N")));
        fields.add(Field.text("remark", "Remark"));
        long n = 100_000_000L;
        String remark = "A remark that is too long to fit beside the numbers.";
        Table.Builder table = Table.builder("wide", "Wide", fields)
                .row("a", n, n, n, n, n, n, n, "")
                .row("b", n, n, n, n, n, n, n, remark);
        assertThat(text(table))
                .contains("\n\n  Name  Remark\n  ----  " + "-".repeat(remark.length()) + "\n  b     " + remark + "\n");
    }

    @Test
    void wrapsAtSpacesButNotWithinAComparison() {
        assertThat(LineWriter.wrap("it wears out, p < 0.0001 here", 18))
                .containsExactly("it wears out,", "p < 0.0001 here");
        assertThat(LineWriter.wrap("軸受軸受軸", 4)).containsExactly("軸受", "軸受", "軸");
        assertThat(LineWriter.wrap("ab cd", 2)).containsExactly("ab", "cd");
    }

    @Test
    void strataLeadWithTheirComparison() {
        assertThat(text(Samples.strata(2)))
                .containsSubsequence(
                        "The strata compared",
                        "Stratum Site 1: New outlasts Old.",
                        "Stratum Site 2: New outlasts Old.",
                        "Bounds by stopping time",
                        "WARNING for strata Site 1 and Site 2: Few units failed.",
                        "race, stratum Void: It has one group.");
    }

    @Test
    void thousandsOfStrataStayShortAndLoseNoKindOfWarning() {
        List<Report> reports = IntStream.rangeClosed(1, 3_000)
                .mapToObj(i -> Report.builder("Fine.")
                        .table(Samples.path(2))
                        .notice(Notice.warning(i == 2_500 ? "rare" : "common", "Warning " + i + "."))
                        .build())
                .toList();
        String text = text(Samples.strata(reports));
        assertThat(text.lines()).hasSizeLessThan(80);
        assertThat(text)
                .contains(
                        "The first 30 of 3,000 rows. For all, add --table strata",
                        "WARNING for stratum Site 2500: Warning 2500.",
                        "WARNING for 2,996 strata (Site 4, Site 5, Site 6, ...)");
    }

    @Test
    void inspectionCountsTheCauses() {
        assertThat(text(Samples.inspection()).replaceAll(" +", " "))
                .startsWith("18 units: 12 failed, 6 censored")
                .contains(" seal 4 4\n wear 2 4\n (unknown) 2\n", " a 9 6 3 1.5 20.25\n", Samples.SHA);
    }

    @Test
    void aPlanHasNoInput() {
        assertThat(text(Samples.plan())).contains("<0.0001", "simulated").doesNotContain("file");
    }
}
