package org.outlast.classical;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.outlast.core.NotApplicableException;
import org.outlast.core.RunContext;

class NullDistributionTest {
    private static List<NullProbability> distribution(int nx, int ny, int r, PrecedenceStatistic test) {
        return PrecedenceDesign.of(nx, ny, r).nullDistribution(test, RunContext.create());
    }

    @ParameterizedTest
    @CsvSource({"1,1", "2,5", "5,2", "5,6", "6,5"})
    void countsEveryOrder(int nx, int ny) {
        List<String> orders = FailureSequences.all(nx, ny);
        for (int r = 1; r <= ny; r++) {
            for (PrecedenceStatistic test : PrecedenceStatistic.values()) {
                TreeMap<Double, Integer> counts = new TreeMap<>();
                for (String order : orders) {
                    counts.merge(FailureSequences.statistic(test, order, r), 1, Integer::sum);
                }
                Map<Double, Integer> extremeFirst = test.isRankSum() ? counts : counts.descendingMap();
                List<NullProbability> values = distribution(nx, ny, r, test);
                assertThat(values).map(NullProbability::statistic).containsExactlyElementsOf(extremeFirst.keySet());
                double tail = 0;
                for (NullProbability value : values) {
                    int count = extremeFirst.getOrDefault(value.statistic(), 0);
                    tail += count;
                    assertThat(value.probability() * orders.size()).isCloseTo(count, within(1e-9));
                    assertThat(value.pValue() * orders.size()).isCloseTo(tail, within(1e-9));
                }
            }
        }
    }

    /** At r = ny, the most extreme order is the only one of C(200, 100) with its value, as is the least for a rank sum. */
    @Test
    void keepsItsDigitsAtBothEnds() {
        double oneOrder = 1 / RationalTails.choose(200, 100).doubleValue();
        List<NullProbability> rankSums = distribution(100, 100, 100, PrecedenceStatistic.WILCOXON_MIN);
        List<NullProbability> runs = distribution(100, 100, 100, PrecedenceStatistic.MAXIMAL);
        assertThat(List.of(rankSums.get(0), rankSums.get(10_000), runs.get(100)))
                .allSatisfy(value -> assertThat(value.probability()).isCloseTo(oneOrder, withinPercentage(1e-7)));
    }

    @Test
    void refusesLargeGroups() {
        assertThatThrownBy(() -> distribution(501, 10, 5, PrecedenceStatistic.PRECEDENCE))
                .isInstanceOf(NotApplicableException.class)
                .hasMessageContaining("500 units");
    }

    /** The rarest order of n against n has a chance of 1 in 6, 20, 70 and 252 for n from 2 to 5. */
    @ParameterizedTest
    @CsvSource({"0.2, 2", "0.05, 3", "0.025, 4", "0.01, 5"})
    void findsTheSmallestTestThatCanReject(double alpha, long units) {
        assertThat(PrecedenceDesign.fewestUnits(alpha)).isEqualTo(units);
    }

    @Test
    void theSharedDistributionsAgreeWithWholeNumbers() {
        LifeTestPlan plan = new LifeTestPlan(55, 70, 45);
        RankScore score = RankScore.of(plan, PrecedenceStatistic.WILCOXON_EXPECTED);
        long[] thresholds =
                LongStream.rangeClosed(1, 40).map(i -> i * score.highest() / 40).toArray();
        double[] exact =
                new ExactRankTails(plan, 0).atLeast(List.of(score), new long[][] {thresholds}, RunContext.create())[0];
        for (int i = 0; i < exact.length; i++) {
            assertThat(new SmallPlanTails(plan).atLeast(PrecedenceStatistic.WILCOXON_EXPECTED, thresholds[i]))
                    .isCloseTo(exact[i], withinPercentage(1e-9));
        }
        for (NullProbability run : distribution(55, 70, 45, PrecedenceStatistic.MAXIMAL)) {
            assertThat(new LongestRun(plan).atLeast((long) run.statistic()))
                    .isCloseTo(run.pValue(), withinPercentage(1e-9));
        }
    }
}
