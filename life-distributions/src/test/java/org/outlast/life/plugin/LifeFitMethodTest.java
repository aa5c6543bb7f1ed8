package org.outlast.life.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.chart.Axis;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Question;
import org.outlast.core.report.Report;
import org.outlast.core.report.Verdict;
import org.outlast.life.SimulatedTests;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class LifeFitMethodTest extends MethodContract {
    @Override
    protected InferenceMethod method() {
        return new LifeFitMethod();
    }

    private Report run(String csv, String... words) {
        return Fixtures.run(method(), Fixtures.csv(csv).withTimeUnit(UnitOfTime.of("hours")), words);
    }

    private static List<Finding> findings(Report report, Question question) {
        return report.findings().stream()
                .filter(finding -> finding.question().equals(question))
                .toList();
    }

    static List<String> codes(Report report) {
        return report.notices().stream().map(Notice::code).toList();
    }

    @Test
    void givesTheLifeWithItsUnitAndLimits() {
        Report report = run(
                "time,status\n10000,failed\n20000,failed\n30000,failed\n40000,failed\n50000,censored\n50000,censored",
                "--distribution",
                "exponential",
                "--limits",
                "wald",
                "--at",
                "0,50000");
        // The mean is 50,000, so B10 is 5,268, and each limit is a factor exp(1.96 / 2) away.
        assertThat(report.summary())
                .startsWith("10% fail by 5,270 hours (95%: 1,980 to 14,000) and half by 34,700 hours");
        assertThat(report.value("b10").number()).isCloseTo(-50_000 * Math.log(0.9), within(1e-6));
        assertThat(report.table("reliability").column("reliability").stream()
                        .mapToDouble(Cell::number)
                        .toArray())
                .containsExactly(new double[] {1, Math.exp(-1)}, within(1e-10));
        assertThat(report.table("fits").cell(0, "mode").value()).isEmpty();
    }

    @Test
    void aGroupOrModeWithoutAnEstimateDoesNotStopTheOthers() {
        Report report = run("time,cause,group\n1,seal,A\n2,seal,A\n4,wire,A\n4,,B");
        assertThat(report.table("fits").column("b10").stream().map(Cell::isUndefined))
                .containsExactly(false, false, true, true, true, true);
        Finding none = findings(report, Question.LIFE).get(1);
        assertThat(none.sentence()).contains("No unit failed", "--shape").doesNotContainPattern("\\d");
        assertThat(none.priority()).isLessThan(10);
    }

    @Test
    void withoutFailuresOnlyAKnownShapeGivesALimit() {
        String sound = "time,status,count\n1000,censored,30";
        assertThatThrownBy(() -> run(sound))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("--shape");
        Report report = run(sound, "--shape", "2");
        assertThat(report.value("b10").isUndefined()).isTrue();
        assertThat(report.value("b10_lower").number())
                .isCloseTo(1000 * Math.sqrt(30 * Math.log(0.9) / Math.log(0.05)), within(1e-8));
        assertThat(report.summary()).contains("at most 10% fail by 1,030 hours");
        assertThatThrownBy(() -> run(sound, "--shape", "2", "--distribution", "best"))
                .isInstanceOf(InvalidInputException.class);
    }

    @Test
    void aVerdictNeverContradictsItsLimitsUnexplained() {
        SplittableRandom random = new SplittableRandom(6);
        int explained = 0;
        for (int trial = 0; trial < 300; trial++) {
            SimulatedTests design = trial % 2 == 0 ? SimulatedTests.ROUNDED_UP : SimulatedTests.STOPPED_EARLY;
            Report report = Fixtures.run(method(), design.draw(random, 8 + trial % 50, 0.6 + trial % 3 * 0.4));
            Finding ageing = findings(report, Question.AGEING).get(0);
            boolean takesInOne = report.value("shape_lower").number() <= 1
                    && report.value("shape_upper").number() >= 1;
            if (takesInOne) {
                assertThat(ageing.verdict()).isEqualTo(Verdict.NOT_SHOWN);
            } else if (ageing.verdict() == Verdict.NOT_SHOWN) {
                assertThat(ageing.sentence()).containsPattern(", but (rounding|those limits)");
                explained++;
            } else {
                assertThat(ageing.subject())
                        .contains(report.value("shape").number() > 1 ? "wear-out" : "early-failures");
            }
        }
        assertThat(explained).isGreaterThan(5);
    }

    @Test
    void warnsOfRoundingThatMatters() {
        SplittableRandom random = new SplittableRandom(1);
        for (int trial = 0; trial < 20; trial++) {
            assertThat(codes(Fixtures.run(method(), SimulatedTests.ROUNDED_UP.draw(random, 200, 2))))
                    .contains("rounded-times");
        }
        assertThat(codes(run("time\n312\n541\n655\n790\n877\n1021\n1340"))).containsExactly("small-sample");
        assertThat(codes(run("time\n0\n541\n655\n790\n877\n1021\n1340"))).contains("failures-at-zero");
    }

    @Test
    void warnsOfLivesBeyondTheDataAndOfRivalDistributions() {
        Report report = run("time,status,count\n231,failed,1\n417,failed,1\n652,failed,1\n870,failed,1\n955,failed,1\n"
                + "1000,censored,2000");
        assertThat(findings(report, Question.LIFE).get(0).warnings())
                .extracting(Notice::code)
                .containsExactly("beyond-data", "candidates-disagree");
        SplittableRandom random = new SplittableRandom(2);
        Dataset.Builder builder = Dataset.builder();
        for (int i = 0; i < 200; i++) {
            builder.add(Math.exp(random.nextGaussian()), Outcome.failed());
        }
        Dataset lognormal = builder.build();
        assertThat(codes(Fixtures.run(method(), lognormal))).contains("better-fit");
        Report best = Fixtures.run(method(), lognormal, "--distribution", "best");
        assertThat(best.value("distribution").text()).isEqualTo("lognormal");
        assertThat(((XyChart) best.charts().get(0)).y().scale()).isEqualTo(Axis.Scale.NORMAL);
    }

    @Test
    void warnsOfAMixThatNoDistributionFits() {
        SplittableRandom random = new SplittableRandom(5);
        Dataset.Builder named = Dataset.builder();
        Dataset.Builder unnamed = Dataset.builder();
        for (int i = 0; i < 80; i++) {
            double early = 2 * SimulatedTests.life(random, 0.45);
            double worn = SimulatedTests.life(random, 8);
            named.add(Math.min(early, worn), Outcome.failed().causedBy(early < worn ? "surge" : "wear"));
            unnamed.add(Math.min(early, worn), Outcome.failed());
        }
        assertThat(codes(Fixtures.run(method(), unnamed.build()))).contains("poor-fit");
        Report report = Fixtures.run(method(), named.build());
        for (Question question : List.of(Question.LIFE, Question.AGEING)) {
            assertThat(findings(report, question).get(0).warnings())
                    .anyMatch(warning -> warning.message().contains("wear shows wear-out"));
        }
    }

    @Test
    void comparesGroupsOnlyWhereTheDataAreIntervals() {
        Report report = run("left,right,count,group\n0,1,8,A\n1,2,8,A\n2,,4,A\n0,1,1,B\n1,2,3,B\n2,,16,B");
        Finding winner = findings(report, Question.LONGEST_LIVED).get(0);
        assertThat(winner.verdict()).isEqualTo(Verdict.SHOWN);
        assertThat(winner.subject()).contains("B");
        assertThat(findings(run("time,group\n1,A\n2,A\n7,B\n9,B"), Question.LONGEST_LIVED))
                .isEmpty();
    }

    @Test
    void oneInspectionStillComparesGroups() {
        Report report = run("left,right,count,group\n0,5,15,A\n5,,5,A\n0,5,2,B\n5,,18,B");
        assertThat(findings(report, Question.LONGEST_LIVED).get(0).subject()).contains("B");
        assertThat(findings(report, Question.LONGEST_LIVED).get(0).sentence()).doesNotContain("times as long");
    }

    @Test
    void namesTheNextModeUnlessCausesAreMasked() {
        String modes = "time,cause,count\n11,seal,9\n23,seal,9\n35,wire,2\n41,seal,9\n66,wire,2\n90,,1";
        assertThat(findings(run(modes), Question.NEXT_MODE).get(0).subject()).contains("seal");
        Report masked = run(modes + "\n50,seal|wire,1");
        assertThat(findings(masked, Question.NEXT_MODE)).isEmpty();
        assertThat(codes(masked)).contains("masked-causes");
    }

    @Test
    void plotsPointsLineAndBandOnWeibullPaper() {
        XyChart plot = (XyChart) run("time\n312\n541\n655\n790").charts().get(0);
        assertThat(plot.x().label()).isEqualTo("Time (hours)");
        assertThat(plot.y().scale()).isEqualTo(Axis.Scale.WEIBULL);
        assertThat(plot.series())
                .extracting(Series::shape)
                .containsExactly(Series.Shape.BAND, Series.Shape.LINE, Series.Shape.POINTS);
        assertThat(plot.series().get(2).y()).containsExactly(0.125, 0.375, 0.625, 0.875);
    }
}
