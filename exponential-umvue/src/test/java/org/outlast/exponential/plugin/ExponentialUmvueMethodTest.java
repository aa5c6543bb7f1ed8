package org.outlast.exponential.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.report.Field;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Verdict;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class ExponentialUmvueMethodTest extends MethodContract {
    private static final Dataset FLUID =
            Fixtures.csv(Path.of(System.getProperty("outlast.root"), "examples/data/insulating-fluid.csv"));

    @Override
    protected InferenceMethod method() {
        return new ExponentialUmvueMethod();
    }

    private Report run(Dataset data, String options) {
        return Fixtures.run(method(), data, options.isEmpty() ? new String[0] : options.split(" "));
    }

    private static Dataset rows(String rows) {
        return Fixtures.csv("time,status,group,count\n" + rows.replace(' ', '\n'));
    }

    private static List<String> codes(Report report) {
        return report.notices().stream().map(Notice::code).toList();
    }

    @Test
    void completeDataGiveTheUmvueInBothDirections() {
        Report report = run(FLUID, "");
        assertThat(report.value("estimate").number()).isCloseTo(0.3091176892167472, within(1e-14));
        assertThat(report.value("mle").number()).isCloseTo(17.48 / (17.48 + 37.46), within(1e-14));
        assertThat(report.value("bias").number()).isZero();
        assertThat(report.summary()).contains("exponential", "30.9%", "69.1%", "UMVUE", "do not settle");
        assertThat(codes(report)).containsExactly("plan-inferred");
        assertThat(report.notices().get(0).message()).contains("X and Y as type2");
        assertThat(codes(run(FLUID, "--plan type2"))).isEmpty();
        assertThat(run(FLUID, "--x Y").value("estimate").number()).isCloseTo(1 - 0.3091176892167472, within(1e-14));
        assertThat(run(FLUID, "--confidence 0.8").summary()).contains("so Y tends to last longer");
    }

    @Test
    void anEstimateAtOddsWithTheLikelihoodIsNotTheHeadline() {
        Report report = run(FLUID, "--stop-time 2.5");
        assertThat(report.value("estimate").number()).isCloseTo(0.0982742233584596, within(1e-12));
        assertThat(report.summary()).contains("probability of 31%", "9.8%").doesNotContain("UMVUE");
        assertThat(codes(report)).containsExactly("not-exponential", "plan-inferred", "estimates-disagree");
    }

    @Test
    void eachGroupHasItsOwnPlan() {
        Dataset failures = rows("0.49,failed,X,1 0.64,failed,X,1 0.82,failed,X,1 0.93,failed,X,1 1.08,failed,X,1 "
                + "1.99,failed,X,1 2.06,failed,X,1 2.15,failed,X,1 1.34,failed,Y,1 1.49,failed,Y,1 1.56,failed,Y,1 "
                + "2.1,failed,Y,1");
        Report report = run(failures, "--plan type2 --x-plan type1 --x-stop 2.5 --x-units 10 --y-units 10");
        assertThat(report.value("estimate").number()).isCloseTo(0.3218234271177072, within(1e-12));
        assertThat(codes(report)).containsExactly("few-failures");
    }

    @Test
    void replacementFromOptionsOrFromSurvivors() {
        Report stated = run(
                rows("2,failed,A,3 7,failed,B,6"),
                "--plan type1-replace --x-units 5 --x-stop 10 --y-units 4 --y-stop 8");
        Report shown = run(rows("2,failed,A,3 10,censored,A,5 7,failed,B,6 8,censored,B,4"), "--plan type1-replace");
        assertThat(stated.value("estimate").number()).isCloseTo(0.7664792380952381, within(1e-15));
        assertThat(shown.values()).isEqualTo(stated.values());
        assertThat(codes(shown)).contains("units-inferred");
    }

    @Test
    void warnsOfABiasThatMatters() {
        Report report = run(rows("1,failed,A,1 2,censored,A,3 1.5,failed,B,1 2,censored,B,3"), "");
        assertThat(report.value("bias").number()).isCloseTo(7.5 / 14.5 * Math.exp(-8 / 7.0 - 8 / 7.5), within(1e-14));
        assertThat(codes(report)).contains("biased");
    }

    @Test
    void otherCensoringGivesTheLikelihoodAlone() {
        Report report = run(rows("1,failed,A,2 2,censored,A,1 4,failed,A,1 3,failed,B,2"), "");
        assertThat(report.value("estimate").note()).contains("The censoring of A fits none");
        assertThat(report.value("bias").isUndefined()).isTrue();
        assertThat(report.value("mle").number()).isCloseTo(2 / 6.0 / (2 / 6.0 + 3 / 8.0), within(1e-15));
    }

    @Test
    void withoutFailuresItAnswersOnlyForAStatedPlan() {
        Dataset none = rows("5,censored,A,2 5,censored,B,2");
        assertThatThrownBy(() -> run(none, "")).isInstanceOf(NotApplicableException.class);
        Report report = run(none, "--plan type1");
        assertThat(report.value("estimate").number()).isOne();
        assertThat(report.summary()).contains("say nothing");
        assertThat(codes(report)).contains("tie", "no-failures");
    }

    @Test
    void aGroupWithoutFailuresGetsARangeAndNoHeadlineFigure() {
        Report report = run(rows("5,censored,A,2 3,failed,B,4"), "");
        assertThat(report.summary()).contains("to 100%", "No unit of A failed").doesNotContain("estimated");
        assertThat(codes(report)).contains("no-failures");
    }

    @Test
    void aTimeOnTestBeyondADoubleIsUndefinedAndHarmless() {
        Report report = run(rows("1e300,failed,A,400000000 2e300,failed,B,400000000"), "");
        assertThat(report.table("groups").cell(0, "total_time_on_test").isUndefined())
                .isTrue();
        assertThat(report.value("estimate").number()).isCloseTo(1 / 3.0, within(1e-8));
    }

    @Test
    void namesTheGroupThatContradictsItsPlan() {
        assertThatThrownBy(() -> run(FLUID, "--y-plan type1"))
                .isInstanceOf(InvalidInputException.class)
                .hasMessageContainingAll("Group Y", "stop time", "--y-stop");
        assertThatThrownBy(() -> run(rows("0,failed,A,2 1,failed,B,2"), ""))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("The test of A ends at time 0");
    }

    @Test
    void theChartPeaksAtTheMleAndShadesTheInterval() {
        Report report = run(FLUID, "");
        List<Series> series = ((XyChart) report.charts().get(0)).series();
        Series curve = series.get(1);
        assertThat(curve.x().get(curve.y().indexOf(Collections.max(curve.y()))))
                .isEqualTo(report.value("mle").number());
        assertThat(series.get(0).x())
                .startsWith(report.value("ci_lower").number())
                .endsWith(report.value("ci_upper").number());
    }

    @Test
    void anEstimateNearTheEdgeOfTheIntervalIsNotTheHeadline() {
        // X has 9 failures in 16.73 and Y has 7 in 28.41, so the MLE is 0.314.
        Report report = run(FLUID, "--stop-time 4");
        assertThat(report.value("estimate").number())
                .isBetween(report.value("ci_lower").number(), 0.16);
        assertThat(report.summary()).contains("probability of 31.4%", "not to be relied on");
        assertThat(codes(report)).contains("estimates-disagree");
    }

    @Test
    void aNegligibleBiasIsZeroAndIsNotBlamedForTheGapToTheMle() {
        Report report = run(
                rows(
                        "1,failed,A,4 2,failed,A,3 3,failed,A,3 4,failed,A,3 5,censored,A,30 1,failed,B,5 2,failed,B,4 3,failed,B,4 4,failed,B,3 5,censored,B,30"),
                "");
        assertThat(report.value("bias").number()).isZero();
        assertThat(report.summary()).contains("biases the estimate very little");
        assertThat(codes(report)).doesNotContain("biased", "estimates-disagree");
    }

    @Test
    void aRejectedConstantRateOpensTheSummaryAndWithdrawsTheClaim() {
        Dataset.Builder worn = Dataset.builder();
        for (int i = 0; i < 12; i++) {
            worn.add(100 + i, Outcome.failed().inGroup("A"))
                    .add(900 + 9 * i, Outcome.failed().inGroup("B"));
        }
        Report report = run(worn.build(), "");
        assertThat(report.value("ci_upper").number()).isLessThan(0.5);
        assertThat(report.summary())
                .startsWith("The lifetimes are not exponential: the failure rate rises over time in A and B")
                .contains("npi-precedence")
                .doesNotContain("tends to last longer", "UMVUE");
        assertThat(report.notices())
                .filteredOn(notice -> notice.code().equals("not-exponential"))
                .singleElement()
                .extracting(Notice::level)
                .isEqualTo(Notice.Level.WARNING);
        assertThat(report.findings().get(0).verdict()).isEqualTo(Verdict.NOT_SHOWN);
    }

    @Test
    void theFindingNamesTheLongerLivedOfTwoGroupsOnly() {
        Finding open = run(FLUID, "").findings().get(0);
        assertThat(open.verdict()).isEqualTo(Verdict.NOT_SHOWN);
        assertThat(open.sentence()).contains("15.9% to 53.5%");
        Finding shown = run(FLUID, "--confidence 0.8").findings().get(0);
        assertThat(shown.subject()).hasValue("Y");
        assertThat(shown.priority()).isEqualTo(open.priority());
        assertThat(run(rows("1,failed,A,1 2,failed,B,1 3,failed,C,1"), "--x A --y B")
                        .findings())
                .isEmpty();
    }

    @Test
    void threeFailuresAgainstNoneSettleNothing() {
        // Three of three on one side has a chance of 1/4 by equal rates, and a mid-p-value of 1/8.
        Report report =
                run(rows("1,failed,A,1 4.5,failed,A,1 8.3,failed,A,1 10,censored,A,100000 10,censored,B,100000"), "");
        assertThat(report.value("ci_upper").number()).isLessThan(0.5);
        assertThat(report.summary()).contains("p = 0.125", "do not settle");
        assertThat(report.findings().get(0).sentence()).contains("0% to 50%");
    }

    @Test
    void showsTheUnitWithEveryTime() {
        Dataset hours = FLUID.withTimeUnit(UnitOfTime.of("hours"));
        Report report = run(hours, "--stop-time 6");
        assertThat(report.table("groups").columns())
                .extracting(Field::label)
                .contains("Stop time (hours)", "Time on test (hours)", "Mean life (hours)");
        assertThat(report.notices()).anyMatch(notice -> notice.message().contains("set time 6 hours"));
        assertThatThrownBy(() -> run(hours, "--x-stop 1")).hasMessageContaining("stopped at 1 hour,");
    }

    @Test
    void aDifferenceFromFewFailuresWarnsThatTheRateIsUnchecked() {
        Report report =
                run(rows("1,failed,A,1 3,failed,A,1 8,failed,A,1 101,failed,B,1 333,failed,B,1 870,failed,B,1"), "");
        assertThat(report.summary()).contains("B tends to last longer");
        assertThat(codes(report)).containsExactly("plan-inferred", "rate-unchecked");
        assertThat(report.findings().get(0).warnings()).extracting(Notice::code).containsExactly("rate-unchecked");
    }
}
