package org.outlast.npi.competingrisks.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.RunContext;
import org.outlast.core.chart.Chart;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Table;
import org.outlast.core.report.Verdict;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class NpiCompetingRisksMethodTest extends MethodContract {
    private final Dataset appliance =
            Fixtures.csv(Path.of(System.getProperty("outlast.root")).resolve("examples/data/appliance.csv"));

    @Override
    protected InferenceMethod method() {
        return new NpiCompetingRisksMethod();
    }

    private Report run(Dataset data, String options) {
        return Fixtures.run(method(), data, options.isEmpty() ? new String[0] : options.split(" "));
    }

    @Test
    void answersForTheAppliance() {
        Report report = run(appliance, "--keep 9,6");
        assertThat(report.summary())
                .startsWith("The next unit is likeliest to fail by mode 9, with a probability between 39.2% and 58%.")
                .contains("strong", "38.1%", "independent");
        assertThat(report.value("likeliest").text()).isEqualTo("9");
        assertThat(report.tables()).extracting(Table::key).containsExactly("modes", "survival");
        assertThat(report.table("modes").column("mode")).extracting(Cell::text).containsExactly("6", "9", "other");
        assertThat(report.charts()).extracting(Chart::key).containsExactly("modes", "survival", "mode_survival");
        assertThat(run(appliance, "").summary()).contains("weak", "overlaps that of mode 6");
    }

    @Test
    void givesTheUnitsSurvivalAsValuesAtTheTimeAskedFor() {
        // Eight of the 36 units have failed by 1000, and none is censored: 29/37 above, and 28/37 below with one mode.
        Report report = run(appliance, "--at 3000,1000 --merge all=1,2,5,6,9,10,15");
        assertThat(report.value("survival_time").number()).isEqualTo(1000);
        assertThat(report.value("survival_lower").number()).isCloseTo(28 / 37.0, within(1e-14));
        assertThat(report.value("survival_upper").number()).isCloseTo(29 / 37.0, within(1e-14));
    }

    /** The values are those of cuminc in R's cmprsk at the last time. */
    @Test
    void cumulativeIncidenceIsAalenJohansen() {
        Table modes = run(appliance, "--keep 9,6").table("modes");
        assertThat(modes.column("cumulative_incidence").stream()
                        .mapToDouble(Cell::number)
                        .toArray())
                .containsExactly(new double[] {0.197916666667, 0.509259259259, 0.253472222222}, within(1e-10));
    }

    @Test
    void survivalTableHasTheUnitAndEachMode() {
        Table table = run(appliance, "--keep 9 --modes 18 --at 3000,0").table("survival");
        assertThat(table.column("mode"))
                .extracting(cell -> cell.value().orElse("null"))
                .containsExactly("null", "null", "9", "9", "other", "other", "unseen", "unseen");
        assertThat(table.cell(0, "lower").number()).isEqualTo(1);
        assertThat(table.cell(3, "lower").number()).isCloseTo(0.6366610765, within(1e-10));
        assertThat(table.cell(7, "lower").number()).isCloseTo(12.0 / 13, within(1e-15));
    }

    @Test
    void figure1HasItsThreeNestedLowerCurves() {
        List<Series> series = ((XyChart) run(appliance, "--keep 9,6").charts().get(1)).series();
        assertThat(series)
                .extracting(Series::name)
                .containsExactly(
                        "Lower to upper survival",
                        "Kaplan-Meier",
                        "Lower, modes ignored",
                        "Lower, pooled into 2 modes");
        Series band = series.get(0);
        assertThat(band.x()).startsWith(0.0, 11.0);
        assertThat(band.y().get(0)).isCloseTo(Math.pow(36.0 / 37, 3), within(1e-15));
        for (int i = 0; i < band.x().size(); i++) {
            assertThat(List.of(
                            band.y().get(i),
                            series.get(3).y().get(i),
                            series.get(2).y().get(i),
                            band.upper().get(i)))
                    .isSorted();
        }
        Series example2 =
                ((XyChart) run(appliance, "--keep 9").charts().get(1)).series().get(0);
        assertThat(series.get(3).y()).isEqualTo(example2.y());
    }

    @Test
    void mergingTheRestEqualsKeeping() {
        assertThat(run(appliance, "--merge other=1,2,5,10,15").table("modes"))
                .isEqualTo(run(appliance, "--keep 9,6").table("modes"));
        for (String bad : List.of("1,2", "=1,2", "a=", "a=1,,2", "a=77")) {
            assertThatThrownBy(() -> run(appliance, "--merge " + bad)).isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void maskedFailuresGiveARangeOfIncidence() {
        Report report = run(Fixtures.csv("time,cause\n1,a\n2,a|b\n3,b\n4,c"), "");
        Table modes = report.table("modes");
        assertThat(modes.cell(0, "cumulative_incidence").isUndefined()).isTrue();
        assertThat(modes.cell(0, "incidence_lower").number()).isEqualTo(0.25);
        assertThat(modes.cell(0, "incidence_upper").number()).isEqualTo(0.5);
        assertThat(modes.cell(2, "cumulative_incidence").number()).isEqualTo(0.25);
        assertThat(report.notices()).extracting(Notice::code).contains("masked-failures");
    }

    @Test
    void withoutCausesItReportsSurvivalAndSaysThatGroupsArePooled() {
        Report report = run(Fixtures.csv("time,group\n1,A\n2,B\n3,A\n4,B"), "");
        assertThat(report.summary())
                .contains("With the groups pooled", "beyond time 2 is between 40% and 60%", "no failure modes");
        assertThat(report.tables()).extracting(Table::key).containsExactly("survival");
        assertThat(report.notices())
                .singleElement()
                .extracting(Notice::message)
                .asString()
                .contains("A and B", "--by");
    }

    @Test
    void warnsOfOneModeAndOfALargeUnobservedTail() {
        assertThat(run(Fixtures.csv("time,cause\n1,a\n2,a"), "").notices())
                .extracting(Notice::code)
                .containsExactly("one-mode");
        assertThat(run(Fixtures.csv("time,cause,count\n1,a,5\n2,b,1\n3,,100"), "")
                        .notices())
                .extracting(Notice::code)
                .containsExactly("beyond-last-failure");
    }

    @Test
    void withoutFailuresEveryModeIsUnknown() {
        Dataset data = Dataset.builder()
                .declareCause("a")
                .declareCause("b")
                .add(1, Outcome.censored(), 48)
                .build();
        Report report = run(data, "");
        assertThat(report.summary()).startsWith("No unit has failed");
        assertThat(report.table("modes").column("lower"))
                .extracting(Cell::number)
                .containsOnly(0.0);
        assertThat(report.table("modes").column("upper"))
                .extracting(Cell::number)
                .containsOnly(1.0);
    }

    private static Dataset large(int modes) {
        Random random = new Random(3);
        Dataset.Builder data = Dataset.builder();
        for (int row = 0; row < 5000; row++) {
            data.add(random.nextInt(9000), Outcome.failed().causedBy("m" + row % modes));
        }
        return data.build();
    }

    @Test
    void thinnedRowsAreExactAndSpanTheData() {
        Dataset data = large(3);
        Report thinned = run(data, "");
        Table table = thinned.table("survival");
        assertThat(table.rows()).hasSize(2000);
        assertThat(table.cell(499, "time").number()).isEqualTo(data.time(data.rows() - 1));
        assertThat(new HashSet<>(run(data, "--points all").table("survival").rows()).containsAll(table.rows()))
                .isTrue();
        assertThat(thinned.notices()).extracting(Notice::code).containsExactly("steps-thinned");
    }

    @Test
    void manyModesKeepTheReportSmall() {
        Report report = run(large(2500), "");
        assertThat(report.table("modes").rows()).hasSize(2500);
        assertThat(report.table("survival").rows()).hasSize(2000);
        assertThat(report.notices()).extracting(Notice::code).contains("curves-left-out");
        XyChart chart = (XyChart) report.charts().get(2);
        assertThat(chart.series()).hasSize(24).allMatch(series -> series.x().size() < 833);
    }

    @Test
    void givesTheImprecisionAndTheBernoulliBounds() {
        Table modes = run(appliance, "--keep 9").table("modes");
        assertThat(modes.cell(0, "imprecision").number()).isCloseTo(0.5804 - 0.4358, within(1e-4));
        assertThat(modes.cell(0, "bernoulli_lower").number()).isEqualTo(17.0 / 34);
        assertThat(modes.cell(0, "bernoulli_upper").number()).isEqualTo(18.0 / 34);
        Table masked = run(Fixtures.csv("time,cause\n1,a\n2,a|b\n3,b\n4,c"), "").table("modes");
        assertThat(masked.column("bernoulli_upper")).map(Cell::number).containsExactly(0.6, 0.6, 0.4);
    }

    @Test
    void listsTheMassesOnRequest() {
        Report report = run(Fixtures.csv("time,cause\n1,a|b\n2,c"), "--masses");
        Table masses = report.table("masses");
        assertThat(masses.column("to"))
                .map(Cell::text)
                .containsExactly("1.0", "2.0", "(no end)", "2.0", "2.0", "(no end)");
        assertThat(masses.cell(5, "mass").number()).isEqualTo(0.5);
        assertThat(report.notices()).extracting(Notice::code).contains("masses-left-out");
    }

    @Test
    void asksWhatFailsNextOnlyOfDataWithModes() {
        Finding next = run(appliance, "").findings().get(0);
        assertThat(next.question()).isEqualTo(Question.NEXT_MODE);
        assertThat(next.verdict()).isEqualTo(Verdict.ESTIMATE);
        assertThat(next.subject()).hasValue("9");
        assertThat(next.sentence()).contains("mode 9 (between 27.2% and 58%)", "mode 6", "not ruled out");
        assertThat(run(Fixtures.csv("time,cause,count\n1,a,50\n2,b,50"), "")
                        .findings()
                        .get(0)
                        .sentence())
                .startsWith("It is about even between mode \"a\"");
        assertThat(run(Fixtures.csv("time\n1\n2"), "").findings())
                .map(Finding::question)
                .containsExactly(Question.LIFE);
        assertThat(run(Fixtures.csv("time,cause\n1,a\n2,a"), "").findings())
                .map(Finding::question)
                .containsExactly(Question.LIFE);
        assertThat(run(Fixtures.csv("time,group\n1,A\n2,B"), "").findings()).isEmpty();
        assertThat(run(Fixtures.csv("time,cause,count\n1,a,5\n2,b,1\n3,,100"), "")
                        .findings()
                        .get(0)
                        .warnings())
                .map(Notice::code)
                .containsExactly("beyond-last-failure");
    }

    @Test
    void showsTheUnitWithEveryTime() {
        Dataset data = Fixtures.csv("time\n10\n20\n30\n40").withTimeUnit(UnitOfTime.of("cycles"));
        Report report = run(data, "--at 20,50 --masses");
        assertThat(List.of(report.summary(), report.findings().get(0).sentence()))
                .allMatch(text -> text.contains("beyond 20 cycles"));
        assertThat(report.notices().get(0).message()).contains("40 cycles");
        assertThat(Stream.concat(
                        report.values().keySet().stream(),
                        report.tables().stream().flatMap(table -> table.columns().stream())))
                .filteredOn(field -> field.type() == Field.Type.TIME)
                .hasSize(4)
                .allMatch(field -> field.label().endsWith("(cycles)"));
        assertThat(((XyChart) report.charts().get(0)).x().label()).isEqualTo("Time (cycles)");
    }

    @Test
    void aLargeFileGivesTheSameReportOnTwoThreads() {
        Random random = new Random(4);
        Dataset.Builder builder = Dataset.builder();
        for (int row = 0; row < 60_000; row++) {
            builder.add(
                    random.nextDouble(),
                    row % 4 == 0 ? Outcome.censored() : Outcome.failed().causedBy(row % 4 == 1 ? "a" : "b"));
        }
        Dataset data = builder.build();
        Report report = method().run(data, Options.none(), RunContext.create().withThreads(2));
        assertThat(report)
                .isEqualTo(
                        method().run(data, Options.none(), RunContext.create().withThreads(1)));
        assertThat(((XyChart) report.charts().get(2)).series().get(0).subject()).isEqualTo("b");
    }
}
