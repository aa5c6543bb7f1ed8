package org.outlast.ubact.plugin;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.outlast.core.NotApplicableException;
import org.outlast.core.chart.Marker;
import org.outlast.core.chart.Series;
import org.outlast.core.chart.XyChart;
import org.outlast.core.data.Dataset;
import org.outlast.core.data.Outcome;
import org.outlast.core.data.Sample;
import org.outlast.core.data.UnitOfTime;
import org.outlast.core.plugin.InferenceMethod;
import org.outlast.core.plugin.Options;
import org.outlast.core.report.Cell;
import org.outlast.core.report.Finding;
import org.outlast.core.report.Notice;
import org.outlast.core.report.Report;
import org.outlast.core.report.Verdict;
import org.outlast.testkit.Fixtures;
import org.outlast.testkit.MethodContract;

class UbactMethodTest extends MethodContract {
    @Override
    protected InferenceMethod method() {
        return new UbactMethod();
    }

    @Override
    protected Options options() {
        return Fixtures.options(method(), "--replicates", "499");
    }

    private Report example(String name, String... words) {
        return Fixtures.run(
                method(), Fixtures.csv(Path.of(System.getProperty("outlast.root"), "examples/data", name)), words);
    }

    private static List<String> codes(Report report) {
        return report.notices().stream().map(Notice::code).toList();
    }

    private static void addWeibull(Dataset.Builder data, String group, int n, double shape) {
        for (int i = 0; i < n; i++) {
            data.add(
                    Math.pow(-Math.log1p(-(i + 0.5) / n), 1 / shape),
                    Outcome.failed().inGroup(group));
        }
    }

    @Test
    void givesTheVerdictAtTheLevelAskedFor() {
        Report report = example("goldfish.csv");
        assertThat(report.summary()).startsWith("There is evidence that these units age");
        assertThat(report.table("samples").cell(0, "n").number()).isEqualTo(10);
        assertThat(report.table("samples").cell(0, "statistic").number()).isCloseTo(-0.1887133871, within(1e-10));
        assertThat(report.table("samples").cell(0, "p_ageing").number()).isCloseTo(0.027, within(0.005));
        assertThat(report.table("samples").cell(0, "computation").text()).isEqualTo("simulated");
        assertThat(example("liver-cancer.csv", "--alpha", "0.01").summary())
                .startsWith("There is no evidence at the 1%");
    }

    @Test
    void testsEachGroupByItself() {
        Dataset.Builder data = Dataset.builder().add(1, Outcome.censored().inGroup("spare"));
        addWeibull(data, "worn", 40, 2);
        addWeibull(data, "mixed", 40, 0.5);
        addWeibull(data, "steady", 40, 1);
        Report report = Fixtures.run(method(), data.build());
        assertThat(report.table("samples").column("verdict"))
                .extracting(Cell::text)
                .containsExactly("anti-ageing", "inconclusive", "no-evidence", "ageing");
        assertThat(report.summary())
                .contains("evidence of ageing in worn", "opposite of ageing in mixed", "in steady", "units of spare");
        assertThat(report.table("samples").cell(1, "p_ageing").isUndefined()).isTrue();
    }

    @Test
    void plotsTheTotalTimeOnTestWorkedByHand() {
        // By the failures at 1, 3 and 5 the five units have run for 5, 12 and 16.
        Dataset data = Fixtures.csv("time,status\n1,failed\n2,censored\n3,failed\n5,failed\n9,censored");
        Series observed = ((XyChart) Fixtures.run(method(), data).charts().get(0))
                .series()
                .get(0);
        assertThat(observed.x()).containsExactly(0.0, 1.0 / 3, 2.0 / 3, 1.0);
        assertThat(observed.y().stream().mapToDouble(y -> y).toArray())
                .containsExactly(new double[] {0, 5.0 / 16, 12.0 / 16, 1}, within(1e-15));
    }

    @Test
    void chartsTheNullDensityWithTheObservedValue() {
        Report report = example("liver-cancer.csv");
        XyChart chart = (XyChart) report.charts().get(1);
        Series bars = chart.series().get(0);
        double area = bars.y().stream().mapToDouble(y -> y).sum()
                * (bars.x().get(1) - bars.x().get(0));
        assertThat(area).isCloseTo(0.99, within(0.001));
        assertThat(chart.markers())
                .contains(Marker.atX(report.value("statistic").number(), "Observed"));
    }

    @Test
    void warnsWhereItCannotTell() {
        Report fleet =
                Fixtures.run(method(), Fixtures.csv("time,status,count\n5,failed,1\n8,failed,1\n9,censored,900"));
        assertThat(fleet.summary()).startsWith("This test cannot tell").contains("2 of 902 units failed");
        assertThat(fleet.value("p_ageing").isUndefined()).isTrue();
        assertThat(codes(fleet)).contains("heavy-censoring");
        assertThat(codes(Fixtures.run(method(), Fixtures.csv("time\n4\n5\n6")))).contains("low-power");
        assertThat(codes(Fixtures.run(method(), Fixtures.csv("time,count\n1,64\n2,32\n3,16\n4,8\n5,4\n6,2\n7,1\n8,1"))))
                .contains("coarse-times");
        assertThat(codes(example("goldfish.csv", "--replicates", "1"))).contains("few-replicates");
        assertThat(codes(example("goldfish.csv", "--decay", "0.5"))).contains("known-decay");
        assertThat(codes(example("liver-cancer.csv", "--null-distribution", "approximate")))
                .contains("approximate");
    }

    @Test
    void doesNotApplyToUnitsAllSeenAtOneTime() {
        Dataset data = Fixtures.csv("time,status,count\n500,failed,6\n500,censored,994");
        assertThatThrownBy(() -> Fixtures.run(method(), data))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("at one time");
    }

    @Test
    void keepsTheReportOfManyGroupsShort() {
        SplittableRandom random = new SplittableRandom(1);
        Dataset.Builder data = Dataset.builder();
        for (int group = 0; group < 100; group++) {
            for (int unit = 0; unit < 30; unit++) {
                data.add(-Math.log(random.nextDouble()), Outcome.failed().inGroup("part " + group));
            }
        }
        Report report = Fixtures.run(method(), data.build());
        assertThat(report.table("samples").rows()).hasSize(100);
        assertThat(report.summary().length()).isLessThan(700);
        assertThat(codes(report)).contains("many-tests");
        assertThat(((XyChart) report.charts().get(0)).series()).hasSize(13);
    }

    @Test
    void givesAReportOrAReasonForOddSamples() {
        SplittableRandom random = new SplittableRandom(1);
        double[] times = {0, Double.MIN_VALUE, 1e-300, 1e-9, 1, 2, 3, 1e9, 1e300, Double.MAX_VALUE};
        long[] counts = {1, 1, 2, 30, 100_000_000};
        int reports = 0;
        for (int trial = 0; trial < 600; trial++) {
            Dataset.Builder rows = Dataset.builder();
            for (int row = 2 + random.nextInt(6); row > 0; row--) {
                Outcome outcome = random.nextInt(3) > 0 ? Outcome.failed() : Outcome.censored();
                rows.add(times[random.nextInt(times.length)], outcome, counts[random.nextInt(counts.length)]);
            }
            Dataset data = rows.build();
            if (method().whyNotApplicable(data, options()).isEmpty()) {
                double decay = Math.pow(10, random.nextInt(-30, 30)) / data.time(data.rows() - 1);
                Report report = trial % 3 == 0 && decay > 1e-300 && decay < 1e300
                        ? Fixtures.run(method(), data, "--replicates", "39", "--decay", Double.toString(decay))
                        : Fixtures.run(method(), data, "--replicates", "39");
                assertThat(report.toString()).doesNotContain("NaN", "Infinity");
                reports++;
            }
        }
        assertThat(reports).isGreaterThan(300);
    }

    @Test
    void saysWhichGroupsHaveABinnedStatistic() {
        Dataset.Builder data = Dataset.builder();
        addWeibull(data, "fewer", 5000, 1);
        addWeibull(data, "more", 5001, 1);
        assertThat(Fixtures.run(method(), data.build(), "--replicates", "99").notices())
                .filteredOn(notice -> notice.code().equals("binned"))
                .singleElement()
                .satisfies(notice -> assertThat(notice.message()).startsWith("For more: "));
    }

    @Test
    void answersForEachGroupWithAPriorityFromItsCensoring() {
        Dataset.Builder data = Dataset.builder()
                .timeUnit(UnitOfTime.of("hours"))
                .add(1, Outcome.censored().inGroup("spare"));
        addWeibull(data, "worn", 40, 2);
        addWeibull(data, "mixed", 40, 0.5);
        addWeibull(data, "steady", 40, 1);
        List<Finding> findings = Fixtures.run(method(), data.build()).findings();
        assertThat(findings)
                .extracting(
                        f -> f.group().orElseThrow(),
                        Finding::verdict,
                        f -> f.subject().orElse(""),
                        Finding::priority)
                .containsExactly(
                        tuple("mixed", Verdict.SHOWN, "early-failures", 100),
                        tuple("spare", Verdict.NOT_SHOWN, "", 10),
                        tuple("steady", Verdict.NOT_SHOWN, "", 100),
                        tuple("worn", Verdict.SHOWN, "wear-out", 100));
        assertThat(findings.get(2).sentence())
                .matches("Not shown. The failure rate after 0.668.* hours may be 0.5. to 1.9 times.*");
    }

    @Test
    void explainsAVerdictThatHoldsInOneDirectionOnly() {
        Report report = example("liver-cancer.csv");
        assertThat(report.value("verdict").text()).isEqualTo("ageing");
        assertThat(report.summary()).contains("only for a test in this one direction");
        assertThat(report.findings().get(0).sentence()).startsWith("Not shown. The data lean to wear-out");
        assertThat(example("liver-cancer.csv", "--alpha", "0.15")
                        .findings()
                        .get(0)
                        .subject())
                .hasValue("wear-out");
    }

    @Test
    void aKnownDecayHasItsUnitAndGivesNoAnswer() {
        Dataset hours = Fixtures.csv("time\n4\n5\n9").withTimeUnit(UnitOfTime.of("hours"));
        Report report = Fixtures.run(method(), hours, "--decay", "0.2");
        assertThat(report.summary()).endsWith("0.2 per hour.");
        assertThat(report.findings()).isEmpty();
    }

    @Test
    void theRateRatioIsCloseToTheExactLimits() {
        // Each period has five failures in the same time on test. F(10, 10) has its 97.5% point at 3.717.
        double[] times = new double[10];
        for (int i = 0; i < 10; i++) {
            times[i] = (i == 0 ? 0 : times[i - 1]) + (1 + Math.sin(i % 5) / 2) / (10 - i);
        }
        FailureRateRatio ratio = FailureRateRatio.of(Sample.complete(times)).orElseThrow();
        assertThat(ratio.age()).isEqualTo(times[4]);
        assertThat(ratio.upper()).isCloseTo(3.717, within(0.03));
        assertThat(1 / ratio.lower()).isCloseTo(3.717, within(0.03));
    }
}
