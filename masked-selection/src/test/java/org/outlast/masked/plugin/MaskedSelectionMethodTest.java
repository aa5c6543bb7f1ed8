package org.outlast.masked.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.chart.Chart;
import org.outlast.core.chart.IntervalChart;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Verdict;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class MaskedSelectionMethodTest extends MethodContract {
    private static final Dataset SYNTHETIC = example("masked-components.csv");

    @Override
    protected InferenceMethod method() {
        return new MaskedSelectionMethod();
    }

    private static Dataset example(String name) {
        return Fixtures.csv(Path.of(System.getProperty("outlast.root"), "examples/data", name));
    }

    private static Dataset causes(String rows) {
        return Fixtures.csv("time,cause,count\n" + rows.replace(' ', '\n'));
    }

    private Report run(Dataset data, String options) {
        return Fixtures.run(method(), data, options.isEmpty() ? new String[0] : options.split(" "));
    }

    private List<String> codes(Dataset data, String options) {
        return run(data, options).notices().stream().map(Notice::code).toList();
    }

    @Test
    void reportsEachChoiceAndItsVerdict() {
        Report report = run(SYNTHETIC, "--at 9.8,4,8 --interval wald --reliability 0.75");
        assertThat(report.table("selection").column("selected"))
                .extracting(cell -> cell.value().orElse("null"))
                .containsExactly("1", "2", "null");
        assertThat(report.table("selection").column("good"))
                .extracting(Cell::text)
                .containsExactly("true", "false", "false");
        assertThat(report.table("populations").cell(0, "inf").number()).isCloseTo(0.13898, within(1e-5));
        assertThat(report.table("populations").cell(0, "upper").number()).isCloseTo(0.22858, within(1e-5));
        assertThat(report.summary())
                .contains("At time 8 the safest choice is component 2", "90.5%", "not shown", "a tie at time 9.8");
        assertThat(report.notices()).extracting(Notice::code).contains("zero-width", "tie", "uninformative");
    }

    @Test
    void theDataChooseTheModelAloud() {
        assertThat(run(SYNTHETIC, "").value("model").text()).isEqualTo("populations");
        assertThat(run(SYNTHETIC, "").table("selection").rows()).hasSize(3);
        Dataset appliance = example("appliance.csv");
        assertThat(run(appliance, "").value("model").text()).isEqualTo("series");
        assertThat(codes(appliance, "--interval wald")).contains("model-chosen", "interval-ignored");
    }

    @Test
    void warnsWhenSeriesWouldChooseOtherwise() {
        assertThat(run(causes("1,seal,50 4,bearing,180 6,seal,50 9,bearing,720"), "--at 5")
                        .notices())
                .anyMatch(notice -> notice.code().equals("series-differs")
                        && notice.message().contains("component seal at time 5"));
        assertThat(codes(causes("1,seal,50 9,seal,50 4,bearing,5 9,bearing,95"), "--at 5"))
                .containsExactly("model-chosen");
    }

    @Test
    void warnsOfHeavyMaskingUnlessCautious() {
        Dataset data = causes("1,a,50 3,a,50 1,b,50 3,b,50 1,?,100 3,a|b,100");
        assertThat(codes(data, "--at 2")).contains("heavy-masking");
        assertThat(codes(data, "--at 2 --interval cautious")).doesNotContain("heavy-masking");
    }

    @Test
    void saysWhereTheDataDoNotReach() {
        assertThat(codes(causes("1,a,2 2,a|b,1"), "")).contains("no-sure-observation");
        assertThat(codes(causes("1,a,2 2,b,1"), "--model series --at 3"))
                .contains("beyond-data", "survival-zero", "uninformative");
        assertThat(run(causes("1,a,2 2,b,1 3,,1"), "--at 4").summary())
                .contains("no component is shown to be reliable");
    }

    @Test
    void warnsWhenAComponentWithoutFailuresLoses() {
        assertThat(codes(causes("1,a,1 2,,90 5,,9"), "--components a,spare --at 4"))
                .contains("unfailed-passed-over");
        assertThat(run(causes("1,a,1 5,,99"), "--components a,spare --at 4")
                        .value("selected")
                        .text())
                .isEqualTo("spare");
    }

    /** Mode 1 failed once, at 11, so Greenwood's limit stays at 0.18 while the units at risk fall from 36 to 2. */
    @Test
    void warnsWhenTheChosenLimitRestsOnFewUnits() {
        Dataset appliance = example("appliance.csv");
        assertThat(codes(appliance, "--at 7000")).contains("few-at-risk");
        assertThat(codes(appliance, "--at 2000")).doesNotContain("few-at-risk");
    }

    @Test
    void groupsServeWhereThereAreNoCauses() {
        Report report = run(example("insulating-fluid.csv"), "--at 2");
        assertThat(report.summary()).startsWith("At time 2 the safest choice is group Y");
        assertThat(report.table("populations").column("estimate"))
                .extracting(Cell::number)
                .containsExactly(0.6, 0.3);
        assertThat(codes(Fixtures.csv("time,group,cause\n1,A,a\n2,B,b"), "")).contains("groups-pooled");
    }

    @Test
    void saysWhyItDoesNotApply() {
        assertThatThrownBy(() -> run(example("goldfish.csv"), ""))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("--cause");
        assertThatThrownBy(() -> run(causes("1,a,1"), "")).hasMessageContaining("--components");
        assertThatThrownBy(() -> run(causes("1,,1"), "")).hasMessageContaining("No unit failed");
    }

    @Test
    void chartsShowWhatTheTablesSay() {
        Report report = run(example("insulating-fluid.csv"), "--at 2.06");
        Series limits = ((XyChart) report.charts().get(0)).series().get(0);
        double upper = report.table("populations").cell(0, "upper").number();
        assertThat(limits.subject()).isEqualTo("X");
        assertThat(limits.upper().get(limits.x().indexOf(2.06))).isEqualTo(upper);
        List<IntervalChart.Interval> bars = ((IntervalChart) report.charts().get(1)).intervals();
        assertThat(bars).extracting(IntervalChart.Interval::label).containsExactly("Y", "X");
        assertThat(bars.get(1).upper()).isEqualTo(upper);
    }

    @Test
    void manyCausesKeepTheChartsSmall() {
        Dataset.Builder data = Dataset.builder();
        for (int i = 0; i < 5000; i++) {
            data.add(i, Outcome.failed().causedBy("c" + i % 100));
        }
        Report report = run(data.build(), "");
        XyChart overTime = (XyChart) report.charts().get(0);
        assertThat(overTime.series()).hasSize(24).allMatch(series -> series.x().size() <= 300);
        assertThat(overTime.caption()).contains("Of 100 components");
        assertThat(((IntervalChart) report.charts().get(1)).intervals()).hasSize(24);
    }

    @Test
    void theClaimAllowsForTheChoiceAmongMany() {
        Dataset.Builder builder = Dataset.builder();
        for (int group = 0; group < 20; group++) {
            Outcome failed = Outcome.failed().inGroup("g" + group);
            builder.add(1, failed, 20 + group).add(3, failed, 80 - group);
        }
        Dataset data = builder.build();
        Report report = run(data, "--at 2 --reliability 0.7");
        assertThat(report.value("upper").number()).isLessThan(0.3);
        assertThat(report.value("good").text()).isEqualTo("false");
        assertThat(report.summary()).contains("allowing for the choice among 20", "is not shown", "for no group");
        assertThat(report.notices()).map(Notice::code).contains("best-of-many");
        assertThat(codes(data, "--at 2 --confidence 0.998")).doesNotContain("best-of-many");
        assertThat(codes(SYNTHETIC, "--at 4")).doesNotContain("best-of-many");
    }

    @Test
    void takesARequirementThatVariesWithTime() {
        Dataset data = causes("1,a,5 3,a,25 9,a,70 1,b,10 9,b,90 1,c,30 9,c,70");
        Report report = run(data, "--reliability-at 4=0.7,2=0.8 --interval cautious");
        assertThat(report.table("selection").column("required"))
                .map(Cell::number)
                .containsExactly(0.8, 0.7);
        assertThat(report.table("selection").column("good_populations"))
                .map(Cell::text)
                .containsExactly("a, b", "b");
        assertThat(report.table("populations").column("good"))
                .map(Cell::text)
                .containsExactly("true", "true", "false", "false", "true", "false");
        assertThat(report.summary()).contains("then for components a and b, and at every time for component b");
        for (String bad : List.of(
                "2",
                "2=x",
                "2=80",
                "-1=0.5",
                "2=0.8,2=0.7",
                "2=0.7,4=0.8",
                "2=0.8 --at 2",
                "2=0.8 --reliability 0.5")) {
            assertThatThrownBy(() -> run(data, "--reliability-at " + bad))
                    .as(bad)
                    .isInstanceOf(InvalidInputException.class);
        }
    }

    @Test
    void theFindingNeverPraisesTheComponentThatFailsMost() {
        Dataset data = causes("1,seal,50 4,bearing,180 6,seal,50 9,bearing,720");
        Report report = run(data, "--at 5");
        assertThat(report.value("selected").text()).isEqualTo("bearing");
        assertThat(report.summary()).contains("--model series, which gives component seal");
        assertThat(report.findings().get(0).subject()).hasValue("seal");
        assertThat(report.findings().get(0).verdict()).isEqualTo(Verdict.SHOWN);
        assertThat(run(data, "--at 5 --model populations").findings().get(0).subject())
                .hasValue("bearing");
        assertThat(run(example("appliance.csv"), "").findings().get(0).verdict())
                .isEqualTo(Verdict.NOT_SHOWN);
        assertThat(run(example("insulating-fluid.csv"), "").findings()).isEmpty();
    }

    @Test
    void showsTheUnitWithEveryTime() {
        Report report = run(example("appliance.csv").withTimeUnit(UnitOfTime.of("cycles")), "--at 1000,2000,7000");
        assertThat(report.summary()).startsWith("At 2000 cycles").doesNotContain("time 1000", "times 1000");
        assertThat(report.findings().get(0).sentence()).contains("2000 cycles");
        assertThat(report.notices()).anyMatch(notice -> notice.message().contains("7000 cycles"));
        assertThat(report.tables())
                .allMatch(table -> table.columns().get(0).label().equals("Time (cycles)"));
        assertThat(((XyChart) report.charts().get(0)).x().label()).isEqualTo("Time (cycles)");
        assertThat(report.charts())
                .filteredOn(
                        chart -> report.findings().get(0).chart().orElseThrow().equals(chart.key()))
                .singleElement()
                .returns("Unreliability at 2000 cycles", Chart::title);
    }

    @Test
    void theFindingSaysWhenTheOrderChangesWithAge() {
        assertThat(run(causes("1,surge,40 5,wear,50 6,,10"), "--at 2")
                        .findings()
                        .get(0)
                        .sentence())
                .startsWith("At time 2 it is \"wear\"")
                .endsWith("By time 5 \"surge\" seems to do better.");
        assertThat(run(causes("1,surge,40 5,wear,5 6,,55"), "--at 2")
                        .findings()
                        .get(0)
                        .sentence())
                .contains("That holds at this age");
    }
}
