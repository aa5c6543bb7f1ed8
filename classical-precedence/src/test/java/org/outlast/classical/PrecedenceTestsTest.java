package org.outlast.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.outlast.classical.PrecedenceStatistic.MAXIMAL;
import static org.outlast.classical.PrecedenceStatistic.PRECEDENCE;
import static org.outlast.classical.PrecedenceStatistic.WILCOXON_MAX;
import static org.outlast.classical.PrecedenceStatistic.WILCOXON_MIN;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.InvalidInputException;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;
import org.outlast.core.data.Sample;
import org.outlast.core.report.Computation;

class PrecedenceTestsTest {
    private static final double[] FLUID_X = {0.49, 0.64, 0.82, 0.93, 1.08, 1.99, 2.06, 2.15, 2.57, 4.75};
    private static final double[] FLUID_Y = {1.34, 1.49, 1.56, 2.10, 2.12, 3.83, 3.97, 5.13, 7.21, 8.71};
    private static final PrecedenceTests TESTS = PrecedenceTests.withDefaults();

    @ParameterizedTest
    @CsvSource({
        "1, 5 0.0163 5 0.0163 60 0.0163 105 0.0163 82.5 0.0163",
        "2, 5 0.0704 5 0.0325 65 0.0217 105 0.0356 85 0.0356",
        "3, 5 0.1749 5 0.0487 70 0.0332 105 0.0856 87.5 0.0671",
        "4, 7 0.0894 5 0.0650 73 0.0305 91 0.0406 82 0.0348",
        "5, 7 0.1849 5 0.0812 76 0.0352 91 0.0645 83.5 0.0484",
        "6, 9 0.0704 5 0.0974 77 0.0293 81 0.0235 79 0.0247"
    })
    void reproducesTable43(int r, String printed) {
        assertFigures(TESTS.withR(r).test(FLUID_X, FLUID_Y), printed, 5e-5);
    }

    @Test
    void reproducesTheWorkedValuesAt60By60() {
        String order = "XXYXYXY".repeat(10) + "X".repeat(20) + "Y".repeat(30);
        assertFigures(
                FailureSequences.test(TESTS.withR(30), order),
                "40 0.0321591059844 2 0.999979260069 3000 0.0597576937675 3600 0.0294053596451 3300 0.0347544916923",
                5e-13);
    }

    private static void assertFigures(PrecedenceResult result, String figures, double tolerance) {
        double[] expected = Arrays.stream(figures.split(" "))
                .mapToDouble(Double::parseDouble)
                .toArray();
        for (int i = 0; i < 5; i++) {
            TestOutcome outcome = result.outcomes().get(i);
            assertThat(outcome.statistic()).isEqualTo(expected[2 * i]);
            assertThat(outcome.pValue()).isCloseTo(expected[2 * i + 1], within(tolerance));
            assertThat(outcome.computation()).isEqualTo(Computation.EXACT);
        }
    }

    @Test
    void isTheOrdinaryRankSumTestWhenAllOfYFail() {
        // R: wilcox.test(x, y, alternative = "less") has W = 23 and this p-value.
        assertThat(TESTS.test(FLUID_X, FLUID_Y).outcomes().subList(2, 5)).allSatisfy(outcome -> {
            assertThat(outcome.statistic()).isEqualTo(23 + 55);
            assertThat(outcome.pValue()).isCloseTo(0.02162852627248912, within(1e-14));
        });
    }

    @Test
    void agreesWithEnumeration() {
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            int nx = 1 + random.nextInt(7);
            int ny = 1 + random.nextInt(7);
            int r = 1 + random.nextInt(ny);
            double alpha = new double[] {0.01, 0.05, 0.1, 0.25, 0.5, 0.9}[random.nextInt(6)];
            List<String> all = FailureSequences.all(nx, ny);
            String order = all.get(random.nextInt(all.size()));
            for (TestOutcome outcome : FailureSequences.test(TESTS.withR(r).withAlpha(alpha), order)
                    .outcomes()) {
                PrecedenceStatistic test = outcome.test();
                double[] values = all.stream()
                        .mapToDouble(each -> FailureSequences.statistic(test, each, r))
                        .toArray();
                DoubleUnaryOperator tail = than -> (double) DoubleStream.of(values)
                                .filter(value -> FailureSequences.asExtreme(test, value, than))
                                .count()
                        / values.length;
                DoubleStream region =
                        DoubleStream.of(values).distinct().filter(value -> tail.applyAsDouble(value) <= alpha);
                var critical = test.isRankSum() ? region.max() : region.min();
                double p = tail.applyAsDouble(FailureSequences.statistic(test, order, r));
                String name = order + " at r = " + r + ", level " + alpha + ": " + test;
                assertThat(outcome.statistic()).as(name).isEqualTo(FailureSequences.statistic(test, order, r));
                assertThat(outcome.pValue()).as(name).isCloseTo(p, within(1e-13));
                assertThat(outcome.rejects()).as(name).isEqualTo(p <= alpha);
                assertThat(outcome.criticalValue()).as(name).isEqualTo(critical);
                assertThat(outcome.size())
                        .as(name)
                        .isLessThanOrEqualTo(alpha)
                        .isCloseTo(critical.stream().map(tail).sum(), within(1e-13));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "150, 150, 149, 1.2",
        "150, 150, 150, 30",
        "150, 151, 90, 12",
        "130, 140, 70, 0.5",
        "200, 200, 120, 500",
        "500, 500, 25, 40",
        "12, 3000, 1000, 9",
        "900, 9, 4, 3",
        "700, 8, 8, 20"
    })
    void agreesWithWholeNumberArithmeticFarIntoTheTail(int nx, int ny, int r, double hazardRatio) {
        List<TestOutcome> outcomes = FailureSequences.test(
                        TESTS.withR(r), FailureSequences.random(nx, ny, hazardRatio, new Random(2)))
                .outcomes();
        double[] rankSums = RationalTails.rankSums(
                nx,
                ny,
                r,
                outcomes.stream().skip(2).mapToDouble(TestOutcome::statistic).toArray());
        double[] expected = {
            RationalTails.precedence(nx, ny, r, (int) outcomes.get(0).statistic()),
            RationalTails.maximal(nx, ny, r, (int) outcomes.get(1).statistic()),
            rankSums[0],
            rankSums[1],
            rankSums[2]
        };
        for (int i = 0; i < 5; i++) {
            assertThat(outcomes.get(i).computation()).isEqualTo(Computation.EXACT);
            assertThat(outcomes.get(i).pValue()).isCloseTo(expected[i], withinPercentage(1e-9));
        }
    }

    @Test
    void isExactAtTheEndOfTheTailAt500By500() {
        // One Y before the last X is one inversion, so just two orders have so low a rank sum.
        PrecedenceResult result = FailureSequences.test(TESTS.withR(499), "X".repeat(499) + "YX" + "Y".repeat(499));
        double twoOrders = 2 / RationalTails.choose(1000, 500).doubleValue();
        assertThat(result.outcomes().subList(2, 5)).allSatisfy(outcome -> {
            assertThat(outcome.computation()).isEqualTo(Computation.EXACT);
            assertThat(outcome.pValue()).isCloseTo(twoOrders, withinPercentage(1e-9));
        });
    }

    @Test
    void theMaximalTailSurvivesCancellation() {
        for (int length = 1; length <= 40; length++) {
            assertThat(new LongestRun(new LifeTestPlan(500, 500, 500)).atLeast(length))
                    .isCloseTo(RationalTails.maximal(500, 500, 500, length), withinPercentage(1e-10));
        }
        assertThat(new LongestRun(new LifeTestPlan(999_999_960, 40, 30)).atLeast(30_000_000))
                .isCloseTo(RationalTails.maximal(999_999_960, 40, 30, 30_000_000), withinPercentage(1e-10));
    }

    @Test
    void isExactForABillionUnitsOfWhichFewFail() {
        // With so many units each failure is a coin toss, to within 1e-7. Nine or more X before the 2nd Y is at least
        // nine heads in ten tosses. The minimal rank sum's score is 2 D1 + D2, here 17.
        String order = "XXXXXXXXYXY";
        PrecedenceResult result = TESTS.test(
                FailureSequences.sample(order, 'X', 500_000_000), FailureSequences.sample(order, 'Y', 500_000_000));
        double rankSumTail = Math.pow(0.5, 9);
        for (int first = 0; first <= 8; first++) {
            rankSumTail += Math.pow(0.5, first + 1) * Math.pow(0.5, 17 - 2 * first);
        }
        assertThat(result.outcome(PRECEDENCE).pValue()).isCloseTo(11.0 / 1024, withinPercentage(1e-4));
        assertThat(result.outcome(MAXIMAL).pValue()).isCloseTo(1 - Math.pow(255.0 / 256, 2), withinPercentage(1e-4));
        assertThat(result.outcome(WILCOXON_MIN).pValue()).isCloseTo(rankSumTail, withinPercentage(1e-4));
        // Ten or more X, or nine with at most one of them after the first Y.
        assertThat(result.outcome(WILCOXON_MAX).pValue()).isCloseTo((12.0 + 2) / 2048, withinPercentage(1e-4));
        assertThat(result.outcomes()).allMatch(outcome -> outcome.computation() == Computation.EXACT);
    }

    @Test
    void aTailThatEqualsTheLevelRejects() {
        assertThat(FailureSequences.test(TESTS, "XXXYYY").outcome(WILCOXON_MIN)).satisfies(outcome -> {
            assertThat(outcome.pValue()).isCloseTo(0.05, within(1e-15)).isLessThanOrEqualTo(0.05);
            assertThat(outcome.rejects()).isTrue();
        });
    }

    @Test
    void aPValueThatUnderflowsIsABoundAndNotZero() {
        assertThat(FailureSequences.test(TESTS.withR(3), "X".repeat(900) + "Y".repeat(900))
                        .outcomes())
                .allMatch(outcome -> outcome.pValue() == TestOutcome.SMALLEST_P_VALUE && outcome.rejects());
    }

    @Test
    void tiesCountBothWays() {
        // After: X Y X Y (X). Before: X X Y X Y.
        PrecedenceResult result = TESTS.withR(2).test(new double[] {1, 2, 3, 9}, new double[] {2, 3, 3, 8});
        assertThat(result.ties().xFailures()).isEqualTo(2);
        assertThat(result.outcomes())
                .isEqualTo(FailureSequences.test(TESTS.withR(2), "XYXYYXYX").outcomes());
        assertThat(result.ties().reversed())
                .isEqualTo(FailureSequences.test(TESTS.withR(2), "XXYXYYYX").outcomes());
    }

    @Test
    void knowsWhenOnlyTiesMakeALongRun() {
        double[] inspections = new double[60];
        Arrays.setAll(inspections, i -> i % 3);
        PrecedenceResult alike = TESTS.test(inspections, inspections);
        assertThat(alike.outcome(MAXIMAL).statistic()).isEqualTo(1);
        assertThat(alike.outcome(MAXIMAL).rejects()).isFalse();
        assertThat(alike.ties().decideMaximal()).isTrue();
        assertThat(alike.leansOtherWay()).isFalse();

        double[] later = Arrays.stream(inspections).map(time -> time + 1).toArray();
        assertThat(TESTS.test(inspections, later).ties().decideMaximal()).isFalse();
    }

    @Test
    void theTwoSidedTestDoublesTheSmallerTail() {
        List<String> orders = FailureSequences.all(4, 5);
        for (int r = 1; r <= 5; r++) {
            int stop = r;
            double[] all = orders.stream()
                    .mapToDouble(order -> FailureSequences.statistic(PrecedenceTests.LEADING, order, stop))
                    .toArray();
            for (int i = 0; i < all.length; i++) {
                double observed = all[i];
                long below =
                        Arrays.stream(all).filter(value -> value <= observed).count();
                long above =
                        Arrays.stream(all).filter(value -> value >= observed).count();
                PrecedenceResult.TwoSided result =
                        FailureSequences.test(TESTS.withR(r), orders.get(i)).twoSided();
                assertThat(result.pValue())
                        .isCloseTo(Math.min(1, 2.0 * Math.min(below, above) / all.length), within(1e-13));
                assertThat(below == above || result.xSooner() == (below < above))
                        .isTrue();
            }
        }
    }

    /** Of the 252 orders, 21 open with Y Y Y and 15 with Y Y X Y. These data are Y Y Y X, and then the stop. */
    @Test
    void aStopAtATimeIsNotHeldAgainstY() {
        Sample x = Sample.of(new double[] {4}, new double[] {5, 5, 5, 5});
        Sample y = Sample.of(new double[] {1, 2, 3}, new double[] {5, 5});
        assertThat(TESTS.withR(3).test(x, y).twoSided().pValue()).isCloseTo(2 * 21.0 / 252, within(1e-14));
        assertThat(TESTS.test(x, y).twoSided().pValue()).isCloseTo(2 * 36.0 / 252, within(1e-14));
    }

    @Test
    void seesEvidenceThatPointsTheOtherWay() {
        assertThat(TESTS.test(FLUID_Y, FLUID_X).leansOtherWay()).isTrue();
        assertThat(TESTS.test(FLUID_X, FLUID_Y).leansOtherWay()).isFalse();
        assertThat(FailureSequences.test(TESTS, "XYYX").leansOtherWay()).isFalse();
    }

    @Test
    void aUnitCensoredAtAFailureOutlivedIt() {
        Sample y = Sample.of(new double[] {2, 4, 4, 6}, new double[] {7});
        assertThat(PrecedenceTests.largestR(Sample.of(new double[] {1}, new double[] {4}), y))
                .isEqualTo(3);
        assertThat(PrecedenceTests.largestR(Sample.of(new double[] {1}, new double[] {3.9}), y))
                .isEqualTo(1);
        assertThat(PrecedenceTests.largestR(Sample.complete(1), Sample.of(new double[] {2, 4}, new double[] {2})))
                .isEqualTo(1);
        assertThat(PrecedenceTests.largestR(Sample.complete(1), y)).isEqualTo(4);
    }

    @Test
    void refusesWhatItCannotDo() {
        Sample censoredEarly = Sample.of(new double[] {5}, new double[] {1});
        assertThatThrownBy(() -> TESTS.test(censoredEarly, Sample.complete(2)))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("censored before Y's 1st failure");
        assertThatThrownBy(() -> TESTS.withR(11).test(FLUID_X, FLUID_Y)).hasMessageContaining("Y has 10");
        assertThatThrownBy(() -> FailureSequences.test(TESTS.withExactOnly(true), "XY".repeat(3000)))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("too large to compute exactly");
        assertThatThrownBy(() -> TESTS.withR(0)).isInstanceOf(InvalidInputException.class);
        assertThatThrownBy(() -> TESTS.withAlpha(Double.NaN)).isInstanceOf(InvalidInputException.class);
    }

    @Test
    void stopsWhenInterrupted() {
        String order = "XY".repeat(200);
        RunContext context = RunContext.create()
                .withListener((stage, fraction) -> Thread.currentThread().interrupt());
        try {
            assertThatThrownBy(() -> TESTS.test(
                            FailureSequences.sample(order, 'X'), FailureSequences.sample(order, 'Y'), context))
                    .isInstanceOf(CancellationException.class);
        } finally {
            assertThat(Thread.interrupted()).isTrue();
        }
    }
}
